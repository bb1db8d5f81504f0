#include "pxl/attributes.h"

#include <stddef.h>

enum {
    UBYTE = 1 << PXL_UBYTE,
    UINT16 = 1 << PXL_UINT16,
    UINT32 = 1 << PXL_UINT32,
    SINT16 = 1 << PXL_SINT16,
    REAL32 = 1 << PXL_REAL32,
    COORDINATE = UBYTE | UINT16 | SINT16
};

#define ARRAY(types) ((uint64_t)(types) << 8 * PXL_ARRAY)
#define XY(types) ((uint64_t)(types) << 8 * PXL_XY)
#define BOX(types) ((uint64_t)(types) << 8 * PXL_BOX)
#define ANY_TYPE UINT64_MAX

#define RANGE(low, high) true, low, high
#define UP_TO(high) true, 0, high
#define ANY_VALUE false, 0, 0

#define ROW(name, types, range) [a##name] = {#name, types, range}

const pxl_attribute pxl_attributes[PXL_ATTRIBUTE_COUNT] = {
    ROW(PaletteDepth, UBYTE, UP_TO(e8Bit)),
    ROW(ColorSpace, UBYTE, UP_TO(eSRGB)),
    ROW(NullBrush, UBYTE, UP_TO(0)),
    ROW(NullPen, UBYTE, UP_TO(0)),
    ROW(PaletteData, ARRAY(UBYTE), ANY_VALUE),
    ROW(PatternSelectID, SINT16, ANY_VALUE),
    ROW(GrayLevel, UBYTE | REAL32, ANY_VALUE),
    ROW(RGBColor, ARRAY(UBYTE | REAL32), ANY_VALUE),
    ROW(PatternOrigin, XY(COORDINATE), ANY_VALUE),
    ROW(NewDestinationSize, XY(UINT16), RANGE(1, UINT16_MAX)),
    ROW(PrimaryArray, ARRAY(UBYTE | REAL32), ANY_VALUE),
    ROW(PrimaryDepth, UBYTE, UP_TO(e8Bit)),
    ROW(AllObjectTypes, UBYTE, ANY_VALUE),
    ROW(TextObjects, UBYTE, ANY_VALUE),
    ROW(VectorObjects, UBYTE, ANY_VALUE),
    ROW(RasterObjects, UBYTE, ANY_VALUE),
    ROW(DeviceMatrix, UBYTE, UP_TO(eLowLPI)),
    ROW(DitherMatrixDataType, UBYTE, UP_TO(eUByte)),
    ROW(DitherOrigin, XY(COORDINATE), ANY_VALUE),
    ROW(MediaDestination, UBYTE, ANY_VALUE),
    ROW(MediaSize, UBYTE | ARRAY(UBYTE), ANY_VALUE),
    ROW(MediaSource, UBYTE, ANY_VALUE),
    ROW(MediaType, ARRAY(UBYTE), ANY_VALUE),
    ROW(Orientation, UBYTE, ANY_VALUE),
    ROW(PageAngle, UINT16 | SINT16, RANGE(-360, 360)),
    ROW(PageOrigin, XY(COORDINATE), ANY_VALUE),
    ROW(PageScale, XY(UBYTE | UINT16 | REAL32), UP_TO(INT16_MAX)),
    ROW(ROP3, UBYTE, ANY_VALUE),
    ROW(TxMode, UBYTE, UP_TO(eTransparent)),
    ROW(CustomMediaSize, XY(UINT16 | REAL32), ANY_VALUE),
    ROW(CustomMediaSizeUnits, UBYTE, ANY_VALUE),
    ROW(PageCopies, UINT16, ANY_VALUE),
    ROW(DitherMatrixSize, XY(UINT16), RANGE(1, 256)),
    ROW(DitherMatrixDepth, UBYTE, RANGE(e8Bit, e8Bit)),
    ROW(SimplexPageMode, UBYTE, UP_TO(0)),
    ROW(DuplexPageMode, UBYTE, UP_TO(eDuplexVerticalBinding)),
    ROW(DuplexPageSide, UBYTE, UP_TO(eBackMediaSide)),
    ROW(ArcDirection, UBYTE, UP_TO(eCounterClockWise)),
    ROW(BoundingBox, BOX(COORDINATE), ANY_VALUE),
    ROW(DashOffset, COORDINATE, ANY_VALUE),
    ROW(EllipseDimension, XY(UBYTE | UINT16), ANY_VALUE),
    ROW(EndPoint, XY(COORDINATE), ANY_VALUE),
    ROW(FillMode, UBYTE, UP_TO(eEvenOdd)),
    ROW(LineCapStyle, UBYTE, UP_TO(eTriangleCap)),
    ROW(LineJoinStyle, UBYTE, UP_TO(eNoJoin)),
    ROW(MiterLength, UBYTE | UINT16, ANY_VALUE),
    ROW(LineDashStyle, ARRAY(COORDINATE), ANY_VALUE),
    ROW(PenWidth, UBYTE | UINT16, ANY_VALUE),
    ROW(Point, XY(COORDINATE), ANY_VALUE),
    ROW(NumberOfPoints, UBYTE | UINT16, ANY_VALUE),
    ROW(SolidLine, UBYTE, UP_TO(0)),
    ROW(StartPoint, XY(COORDINATE), ANY_VALUE),
    ROW(PointType, UBYTE, UP_TO(eSInt16)),
    ROW(ControlPoint1, XY(COORDINATE), ANY_VALUE),
    ROW(ControlPoint2, XY(COORDINATE), ANY_VALUE),
    ROW(ClipRegion, UBYTE, UP_TO(eExterior)),
    ROW(ClipMode, UBYTE, UP_TO(eEvenOdd)),
    ROW(ColorDepth, UBYTE, UP_TO(e8Bit)),
    ROW(BlockHeight, UINT16, ANY_VALUE),
    ROW(ColorMapping, UBYTE, UP_TO(eIndexedPixel)),
    ROW(CompressMode, UBYTE, UP_TO(eDeltaRowCompression)),
    ROW(DestinationBox, BOX(UINT16), ANY_VALUE),
    ROW(DestinationSize, XY(UINT16), RANGE(1, UINT16_MAX)),
    ROW(PatternPersistence, UBYTE, UP_TO(eSessionPattern)),
    ROW(PatternDefineID, SINT16, ANY_VALUE),
    ROW(SourceHeight, UINT16, RANGE(1, UINT16_MAX)),
    ROW(SourceWidth, UINT16, RANGE(1, UINT16_MAX)),
    ROW(StartLine, UINT16, ANY_VALUE),
    ROW(PadBytesMultiple, UBYTE, RANGE(1, UINT8_MAX)),
    ROW(BlockByteLength, UINT32, ANY_VALUE),
    ROW(NumberOfScanLines, UINT16, ANY_VALUE),
    ROW(ColorTreatment, UBYTE, UP_TO(eVivid)),
    ROW(CommentData, ARRAY(UBYTE | UINT16), ANY_VALUE),
    ROW(DataOrg, UBYTE, UP_TO(eBinaryLowByteFirst)),
    ROW(Measure, UBYTE, UP_TO(eTenthsOfAMillimeter)),
    ROW(SourceType, UBYTE, UP_TO(0)),
    ROW(UnitsPerMeasure, XY(UINT16 | REAL32), RANGE(0.001, UINT16_MAX)),
    ROW(StreamName, ARRAY(UBYTE | UINT16), ANY_VALUE),
    ROW(StreamDataLength, UINT32, ANY_VALUE),
    ROW(PCLSelectFont, ARRAY(UBYTE), ANY_VALUE),
    ROW(ErrorReport, UBYTE, UP_TO(eNWBackChAndErrPage)),
    ROW(VUExtension, ANY_TYPE, ANY_VALUE),
    ROW(VUDataLength, UBYTE | UINT16 | UINT32, ANY_VALUE),
    ROW(VUAttr1, ANY_TYPE, ANY_VALUE),
    ROW(VUAttr2, ANY_TYPE, ANY_VALUE),
    ROW(VUAttr3, ANY_TYPE, ANY_VALUE),
    ROW(VUAttr4, ANY_TYPE, ANY_VALUE),
    ROW(VUAttr5, ANY_TYPE, ANY_VALUE),
    ROW(VUAttr6, ANY_TYPE, ANY_VALUE),
    ROW(CharAngle, UINT16 | SINT16 | REAL32, RANGE(-360, 360)),
    ROW(CharCode, UBYTE | UINT16, ANY_VALUE),
    ROW(CharDataSize, UINT16 | UINT32, ANY_VALUE),
    ROW(CharScale, XY(UBYTE | UINT16 | REAL32), RANGE(INT16_MIN, INT16_MAX)),
    ROW(CharShear, XY(COORDINATE | REAL32), RANGE(INT16_MIN, INT16_MAX)),
    ROW(CharSize, UBYTE | UINT16 | REAL32, UP_TO(INT16_MAX)),
    ROW(FontHeaderLength, UINT16 | UINT32, ANY_VALUE),
    ROW(FontName, ARRAY(UBYTE | UINT16), ANY_VALUE),
    ROW(FontFormat, UBYTE, UP_TO(0)),
    ROW(SymbolSet, UINT16, ANY_VALUE),
    ROW(TextData, ARRAY(UBYTE | UINT16), ANY_VALUE),
    ROW(CharSubModeArray, ARRAY(UBYTE), ANY_VALUE),
    ROW(WritingMode, UBYTE, UP_TO(eVertical)),
    ROW(XSpacingData, ARRAY(COORDINATE), ANY_VALUE),
    ROW(YSpacingData, ARRAY(COORDINATE), ANY_VALUE),
    ROW(CharBoldValue, REAL32, UP_TO(1)),
};

#define OF_EACH_TYPE(suffix)                                                                       \
    "ubyte" suffix, "uint16" suffix, "uint32" suffix, "sint16" suffix, "sint32" suffix,            \
        "real32" suffix

const char *pxl_data_type_name(uint8_t tag)
{
    static const char *const names[8][8] = {[PXL_SCALAR] = {OF_EACH_TYPE("")},
                                            [PXL_ARRAY] = {OF_EACH_TYPE("_array")},
                                            [PXL_XY] = {OF_EACH_TYPE("_xy")},
                                            [PXL_BOX] = {OF_EACH_TYPE("_box")}};
    return tag >= PXL_TAG_DATA_TYPE ? names[tag >> 3 & 7][tag & 7] : NULL;
}
