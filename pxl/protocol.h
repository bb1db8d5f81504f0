/* The numbers of PCL XL: tags (appendix B of HP's class 3.0 supplement), attributes (appendix E)
 * and the enumerations that the code tests for (appendix G), under HP's names. */
#ifndef PXL_PROTOCOL_H
#define PXL_PROTOCOL_H

/* A data type tag is PXL_TAG_DATA_TYPE + 8 * shape + element type. */
typedef enum pxl_type {
    PXL_UBYTE,
    PXL_UINT16,
    PXL_UINT32,
    PXL_SINT16,
    PXL_SINT32,
    PXL_REAL32,
    PXL_TYPE_COUNT
} pxl_type;

typedef enum pxl_shape { PXL_SCALAR = 0, PXL_ARRAY = 1, PXL_XY = 2, PXL_BOX = 4 } pxl_shape;

enum pxl_tag {
    PXL_TAG_ESCAPE = 0x1B,
    PXL_TAG_ASCII_BINDING = 0x27,
    PXL_TAG_HIGH_BYTE_FIRST = 0x28,
    PXL_TAG_LOW_BYTE_FIRST = 0x29,
    PXL_TAG_DATA_TYPE = 0xC0,
    PXL_TAG_UBYTE = 0xC0,
    PXL_TAG_UINT16 = 0xC1,
    PXL_TAG_ATTR_UBYTE = 0xF8,
    PXL_TAG_ATTR_UINT16 = 0xF9,
    PXL_TAG_DATA_LENGTH = 0xFA,
    PXL_TAG_DATA_LENGTH_BYTE = 0xFB
};

typedef enum pxl_attribute_id {
    aPaletteDepth = 2,
    aColorSpace = 3,
    aNullBrush = 4,
    aNullPen = 5,
    aPaletteData = 6,
    aPatternSelectID = 8,
    aGrayLevel = 9,
    aRGBColor = 11,
    aPatternOrigin = 12,
    aNewDestinationSize = 13,
    aPrimaryArray = 14,
    aPrimaryDepth = 15,
    aAllObjectTypes = 29,
    aTextObjects = 30,
    aVectorObjects = 31,
    aRasterObjects = 32,
    aDeviceMatrix = 33,
    aDitherMatrixDataType = 34,
    aDitherOrigin = 35,
    aMediaDestination = 36,
    aMediaSize = 37,
    aMediaSource = 38,
    aMediaType = 39,
    aOrientation = 40,
    aPageAngle = 41,
    aPageOrigin = 42,
    aPageScale = 43,
    aROP3 = 44,
    aTxMode = 45,
    aCustomMediaSize = 47,
    aCustomMediaSizeUnits = 48,
    aPageCopies = 49,
    aDitherMatrixSize = 50,
    aDitherMatrixDepth = 51,
    aSimplexPageMode = 52,
    aDuplexPageMode = 53,
    aDuplexPageSide = 54,
    aArcDirection = 65,
    aBoundingBox = 66,
    aDashOffset = 67,
    aEllipseDimension = 68,
    aEndPoint = 69,
    aFillMode = 70,
    aLineCapStyle = 71,
    aLineJoinStyle = 72,
    aMiterLength = 73,
    aLineDashStyle = 74,
    aPenWidth = 75,
    aPoint = 76,
    aNumberOfPoints = 77,
    aSolidLine = 78,
    aStartPoint = 79,
    aPointType = 80,
    aControlPoint1 = 81,
    aControlPoint2 = 82,
    aClipRegion = 83,
    aClipMode = 84,
    aColorDepth = 98,
    aBlockHeight = 99,
    aColorMapping = 100,
    aCompressMode = 101,
    aDestinationBox = 102,
    aDestinationSize = 103,
    aPatternPersistence = 104,
    aPatternDefineID = 105,
    aSourceHeight = 107,
    aSourceWidth = 108,
    aStartLine = 109,
    aPadBytesMultiple = 110,
    aBlockByteLength = 111,
    aNumberOfScanLines = 115,
    aColorTreatment = 120,
    aCommentData = 129,
    aDataOrg = 130,
    aMeasure = 134,
    aSourceType = 136,
    aUnitsPerMeasure = 137,
    aStreamName = 139,
    aStreamDataLength = 140,
    aPCLSelectFont = 141,
    aErrorReport = 143,
    aVUExtension = 145,
    aVUDataLength = 146,
    aVUAttr1 = 147,
    aVUAttr2 = 148,
    aVUAttr3 = 149,
    aVUAttr4 = 150,
    aVUAttr5 = 151,
    aVUAttr6 = 152,
    aCharAngle = 161,
    aCharCode = 162,
    aCharDataSize = 163,
    aCharScale = 164,
    aCharShear = 165,
    aCharSize = 166,
    aFontHeaderLength = 167,
    aFontName = 168,
    aFontFormat = 169,
    aSymbolSet = 170,
    aTextData = 171,
    aCharSubModeArray = 172,
    aWritingMode = 173,
    aXSpacingData = 175,
    aYSpacingData = 176,
    aCharBoldValue = 177,
    PXL_ATTRIBUTE_COUNT = 256
} pxl_attribute_id;

/* A protocol class and its revision as one number that can be compared. */
#define PXL_CLASS(number, revision) ((number)*1000 + (revision))

enum pxl_arc_direction { eClockWise, eCounterClockWise };
enum pxl_char_sub_mode { eNoSubstitution, eVerticalSubstitution };
enum pxl_clip_region { eInterior, eExterior };
enum pxl_color_depth { e1Bit, e4Bit, e8Bit };
enum pxl_color_mapping { eDirectPixel, eIndexedPixel };
enum pxl_color_space { eGray = 1, eRGB = 2, eSRGB = 6 };
enum pxl_color_trapping { eMax = 1, eNormal, eLight }; /* and eDisable */
enum pxl_color_treatment { eNoTreatment, eScreenMatch, eVivid };
enum pxl_data_org { eBinaryHighByteFirst, eBinaryLowByteFirst };
enum pxl_data_type { eUByte, eSByte, eUInt16, eSInt16 };
enum pxl_duplex_page_mode { eDuplexHorizontalBinding, eDuplexVerticalBinding };
enum pxl_duplex_page_side { eFrontMediaSide, eBackMediaSide };
enum pxl_enable { eDisable, eEnable };
enum pxl_fill_mode { eNonZeroWinding, eEvenOdd };
enum pxl_halftone_method { eHighLPI, eMediumLPI, eLowLPI };
enum pxl_line_cap_style { eButtCap, eRoundCap, eSquareCap, eTriangleCap };
enum pxl_line_join { eMiterJoin, eRoundJoin, eBevelJoin, eNoJoin };
enum pxl_measure { eInch, eMillimeter, eTenthsOfAMillimeter };
enum pxl_media_size { eJDoublePostcard = 15, eDefaultPaperSize = 96 };
enum pxl_neutral_axis { eTonerBlack, eProcessBlack };
enum pxl_orientation { eDefaultOrientation = 4 }; /* 0 to 3 are as pl_orientation */
enum pxl_pattern_persistence { eTempPattern, ePagePattern, eSessionPattern };
enum pxl_tx_mode { eOpaque, eTransparent };
enum pxl_writing_mode { eHorizontal, eVertical };

enum pxl_compress_mode { eNoCompression, eRLECompression, eJPEGCompression, eDeltaRowCompression };

/* NW stands for "no warnings". */
enum pxl_error_report {
    eNoReporting,
    eBackChannel,
    eErrorPage,
    eBackChAndErrPage,
    eNWBackChannel,
    eNWErrorPage,
    eNWBackChAndErrPage
};

#endif
