#include "pxl/operators.h"

enum {
    SESSION_OR_PAGE = PXL_IN_SESSION | PXL_IN_PAGE,
    PAGE_OR_CAP = PXL_IN_PAGE | PXL_IN_LINE_CAP,
    PAGE_OR_PASSTHROUGH = PXL_IN_PAGE | PXL_IN_PASSTHROUGH,
    ANYWHERE = PXL_IN_PASSTHROUGH - 1
};

#define OBJECTS aAllObjectTypes, aTextObjects, aVectorObjects, aRasterObjects
#define RASTER aColorMapping, aColorDepth, aSourceWidth, aSourceHeight, aDestinationSize
#define BLOCK aStartLine, aBlockHeight, aCompressMode

#define ROW(operator_name, handler, legal)                                                         \
    .name = #operator_name, .run = (handler), .phases = (legal)
#define NEEDS(...) .required = {__VA_ARGS__}
#define TAKES(...) .optional = {__VA_ARGS__}

/* clang-format off */
const pxl_operator pxl_operators[256] = {
    [0x41] = {ROW(BeginSession, pxl_begin_session, PXL_NO_SESSION),
              NEEDS(aMeasure, aUnitsPerMeasure), TAKES(aErrorReport)},
    [0x42] = {ROW(EndSession, pxl_end_session, PXL_IN_SESSION)},
    [0x47] = {ROW(Comment, pxl_skip, ANYWHERE), TAKES(aCommentData)},
    [0x46] = {ROW(VendorUnique, pxl_skip, ANYWHERE),
              TAKES(aVUExtension, aVUDataLength, aVUAttr1, aVUAttr2, aVUAttr3, aVUAttr4, aVUAttr5,
                    aVUAttr6), .data = PXL_VENDOR_DATA, .read_piece = pxl_skip_piece},
    [0x48] = {ROW(OpenDataSource, pxl_open_data_source, SESSION_OR_PAGE),
              NEEDS(aSourceType, aDataOrg)},
    [0x49] = {ROW(CloseDataSource, pxl_close_data_source, SESSION_OR_PAGE)},

    [0x43] = {ROW(BeginPage, pxl_begin_page, PXL_IN_SESSION),
              TAKES(aOrientation, aMediaSize, aCustomMediaSize, aCustomMediaSizeUnits,
                    aMediaSource, aMediaType, aMediaDestination, aSimplexPageMode,
                    aDuplexPageMode, aDuplexPageSide)},
    [0x44] = {ROW(EndPage, pxl_end_page, PXL_IN_PAGE), TAKES(aPageCopies)},

    [0x5B] = {ROW(BeginStream, pxl_begin_stream, SESSION_OR_PAGE), NEEDS(aStreamName)},
    [0x5C] = {ROW(ReadStream, pxl_read_stream, PXL_IN_STREAM), NEEDS(aStreamDataLength),
              .data = PXL_DATA_IN_PIECES, .read_piece = pxl_read_stream_piece},
    [0x5D] = {ROW(EndStream, pxl_end_stream, PXL_IN_STREAM)},
    [0x5E] = {ROW(ExecStream, pxl_exec_stream, SESSION_OR_PAGE), NEEDS(aStreamName)},
    [0x5F] = {ROW(RemoveStream, pxl_remove_stream, SESSION_OR_PAGE), NEEDS(aStreamName)},

    [0x4F] = {ROW(BeginFontHeader, pxl_begin_font_header, SESSION_OR_PAGE),
              NEEDS(aFontName, aFontFormat)},
    [0x50] = {ROW(ReadFontHeader, pxl_read_font_header, PXL_IN_FONT_HEADER),
              NEEDS(aFontHeaderLength), .data = PXL_WHOLE_DATA},
    [0x51] = {ROW(EndFontHeader, pxl_end_font_header, PXL_IN_FONT_HEADER)},
    [0x52] = {ROW(BeginChar, pxl_begin_char, SESSION_OR_PAGE), NEEDS(aFontName)},
    [0x53] = {ROW(ReadChar, pxl_read_char, PXL_IN_CHAR), NEEDS(aCharCode, aCharDataSize),
              .data = PXL_WHOLE_DATA},
    [0x54] = {ROW(EndChar, pxl_end_char, PXL_IN_CHAR)},
    [0x55] = {ROW(RemoveFont, pxl_remove_font, SESSION_OR_PAGE), NEEDS(aFontName)},
    [0x6F] = {ROW(SetFont, pxl_set_font, PXL_IN_PAGE),
              TAKES(aFontName, aCharSize, aSymbolSet, aPCLSelectFont)},

    [0x56] = {ROW(SetCharAttributes, pxl_set_char_attributes, PXL_IN_PAGE), NEEDS(aWritingMode)},
    [0x64] = {ROW(SetCharAngle, pxl_set_char_angle, PXL_IN_PAGE), NEEDS(aCharAngle)},
    [0x65] = {ROW(SetCharScale, pxl_set_char_scale, PXL_IN_PAGE), NEEDS(aCharScale)},
    [0x66] = {ROW(SetCharShear, pxl_set_char_shear, PXL_IN_PAGE), NEEDS(aCharShear)},
    [0x7D] = {ROW(SetCharBoldValue, pxl_set_char_bold_value, PXL_IN_PAGE), NEEDS(aCharBoldValue)},
    [0x81] = {ROW(SetCharSubMode, pxl_set_char_sub_mode, PXL_IN_PAGE), NEEDS(aCharSubModeArray)},
    [0xA8] = {ROW(Text, pxl_text, PXL_IN_PAGE), NEEDS(aTextData),
              TAKES(aXSpacingData, aYSpacingData)},
    [0xA9] = {ROW(TextPath, pxl_text_path, PAGE_OR_CAP), NEEDS(aTextData),
              TAKES(aXSpacingData, aYSpacingData)},

    [0x57] = {ROW(SetDefaultGS, pxl_set_default_gs, PXL_IN_PAGE)},
    [0x60] = {ROW(PopGS, pxl_pop_gs, PXL_IN_PAGE)},
    [0x61] = {ROW(PushGS, pxl_push_gs, PXL_IN_PAGE)},
    [0x74] = {ROW(SetPageDefaultCTM, pxl_set_page_default_ctm, PXL_IN_PAGE)},
    [0x75] = {ROW(SetPageOrigin, pxl_set_page_origin, PXL_IN_PAGE), NEEDS(aPageOrigin)},
    [0x76] = {ROW(SetPageRotation, pxl_set_page_rotation, PXL_IN_PAGE), NEEDS(aPageAngle)},
    [0x77] = {ROW(SetPageScale, pxl_set_page_scale, PXL_IN_PAGE),
              TAKES(aPageScale, aMeasure, aUnitsPerMeasure)},

    [0x6A] = {ROW(SetColorSpace, pxl_set_color_space, PXL_IN_PAGE), NEEDS(aColorSpace),
              TAKES(aPaletteDepth, aPaletteData)},
    [0x63] = {ROW(SetBrushSource, pxl_set_brush_source, PXL_IN_PAGE),
              TAKES(aRGBColor, aGrayLevel, aNullBrush, aPrimaryArray, aPrimaryDepth,
                    aPatternSelectID, aPatternOrigin, aNewDestinationSize)},
    [0x79] = {ROW(SetPenSource, pxl_set_pen_source, PXL_IN_PAGE),
              TAKES(aRGBColor, aGrayLevel, aNullPen, aPrimaryArray, aPrimaryDepth,
                    aPatternSelectID, aPatternOrigin, aNewDestinationSize)},

    [0x6D] = {ROW(SetHalftoneMethod, pxl_set_halftone_method, PXL_IN_PAGE),
              TAKES(OBJECTS, aDeviceMatrix, aDitherOrigin, aDitherMatrixDataType,
                    aDitherMatrixSize, aDitherMatrixDepth), .data = PXL_WHOLE_DATA},
    [0x94] = {ROW(SetAdaptiveHalftoning, pxl_set_adaptive_halftoning, PXL_IN_PAGE), TAKES(OBJECTS)},
    [0x92] = {ROW(SetColorTrapping, pxl_set_color_trapping, PXL_IN_PAGE), NEEDS(aAllObjectTypes)},
    [0x7E] = {ROW(SetNeutralAxis, pxl_set_neutral_axis, PXL_IN_PAGE), TAKES(OBJECTS)},
    [0x58] = {ROW(SetColorTreatment, pxl_set_color_treatment, PXL_IN_PAGE),
              TAKES(OBJECTS, aColorTreatment)},

    [0x70] = {ROW(SetLineDash, pxl_set_line_dash, PXL_IN_PAGE),
              TAKES(aLineDashStyle, aDashOffset, aSolidLine)},
    [0x71] = {ROW(SetLineCap, pxl_set_line_cap, PXL_IN_PAGE), NEEDS(aLineCapStyle)},
    [0x72] = {ROW(SetLineJoin, pxl_set_line_join, PXL_IN_PAGE), NEEDS(aLineJoinStyle)},
    [0x73] = {ROW(SetMiterLimit, pxl_set_miter_limit, PXL_IN_PAGE), NEEDS(aMiterLength)},
    [0x7A] = {ROW(SetPenWidth, pxl_set_pen_width, PXL_IN_PAGE), NEEDS(aPenWidth)},
    [0x82] = {ROW(BeginUserDefinedLineCaps, pxl_begin_user_defined_line_caps, PXL_IN_PAGE)},
    [0x83] = {ROW(EndUserDefinedLineCaps, pxl_end_user_defined_line_caps, PXL_IN_LINE_CAP)},

    [0x62] = {ROW(SetClipReplace, pxl_set_clip_replace, PXL_IN_PAGE), NEEDS(aClipRegion)},
    [0x67] = {ROW(SetClipIntersect, pxl_set_clip_intersect, PXL_IN_PAGE), NEEDS(aClipRegion)},
    [0x68] = {ROW(SetClipRectangle, pxl_set_clip_rectangle, PXL_IN_PAGE),
              NEEDS(aClipRegion, aBoundingBox)},
    [0x69] = {ROW(SetClipToPage, pxl_set_clip_to_page, PXL_IN_PAGE)},
    [0x7F] = {ROW(SetClipMode, pxl_set_clip_mode, PXL_IN_PAGE), NEEDS(aClipMode)},
    [0x80] = {ROW(SetPathToClip, pxl_set_path_to_clip, PXL_IN_PAGE)},

    [0x6B] = {ROW(SetCursor, pxl_set_cursor, PAGE_OR_CAP), NEEDS(aPoint)},
    [0x6C] = {ROW(SetCursorRel, pxl_set_cursor_rel, PAGE_OR_CAP), NEEDS(aPoint)},
    [0x84] = {ROW(CloseSubPath, pxl_close_sub_path, PAGE_OR_CAP)},
    [0x85] = {ROW(NewPath, pxl_new_path, PAGE_OR_CAP)},
    [0x93] = {ROW(BezierPath, pxl_bezier_path, PAGE_OR_CAP),
              TAKES(aNumberOfPoints, aPointType, aControlPoint1, aControlPoint2, aEndPoint),
              .data = PXL_WHOLE_DATA},
    [0x95] = {ROW(BezierRelPath, pxl_bezier_rel_path, PAGE_OR_CAP),
              TAKES(aNumberOfPoints, aPointType, aControlPoint1, aControlPoint2, aEndPoint),
              .data = PXL_WHOLE_DATA},
    [0x9B] = {ROW(LinePath, pxl_line_path, PAGE_OR_CAP),
              TAKES(aNumberOfPoints, aPointType, aEndPoint), .data = PXL_WHOLE_DATA},
    [0x9D] = {ROW(LineRelPath, pxl_line_rel_path, PAGE_OR_CAP),
              TAKES(aNumberOfPoints, aPointType, aEndPoint), .data = PXL_WHOLE_DATA},

    [0x91] = {ROW(ArcPath, pxl_arc_path, PAGE_OR_CAP), NEEDS(aBoundingBox, aStartPoint, aEndPoint),
              TAKES(aArcDirection)},
    [0x96] = {ROW(Chord, pxl_chord, PXL_IN_PAGE), NEEDS(aBoundingBox, aStartPoint, aEndPoint)},
    [0x97] = {ROW(ChordPath, pxl_chord_path, PAGE_OR_CAP),
              NEEDS(aBoundingBox, aStartPoint, aEndPoint)},
    [0x98] = {ROW(Ellipse, pxl_ellipse, PXL_IN_PAGE), NEEDS(aBoundingBox)},
    [0x99] = {ROW(EllipsePath, pxl_ellipse_path, PAGE_OR_CAP), NEEDS(aBoundingBox)},
    [0x9E] = {ROW(Pie, pxl_pie, PXL_IN_PAGE), NEEDS(aBoundingBox, aStartPoint, aEndPoint)},
    [0x9F] = {ROW(PiePath, pxl_pie_path, PAGE_OR_CAP), NEEDS(aBoundingBox, aStartPoint, aEndPoint)},
    [0xA0] = {ROW(Rectangle, pxl_rectangle, PXL_IN_PAGE), NEEDS(aBoundingBox)},
    [0xA1] = {ROW(RectanglePath, pxl_rectangle_path, PAGE_OR_CAP), NEEDS(aBoundingBox)},
    [0xA2] = {ROW(RoundRectangle, pxl_round_rectangle, PXL_IN_PAGE),
              NEEDS(aBoundingBox, aEllipseDimension)},
    [0xA3] = {ROW(RoundRectanglePath, pxl_round_rectangle_path, PAGE_OR_CAP),
              NEEDS(aBoundingBox, aEllipseDimension)},

    [0x6E] = {ROW(SetFillMode, pxl_set_fill_mode, PXL_IN_PAGE), NEEDS(aFillMode)},
    [0x78] = {ROW(SetPatternTxMode, pxl_set_pattern_tx_mode, PXL_IN_PAGE), NEEDS(aTxMode)},
    [0x7B] = {ROW(SetROP, pxl_set_rop, PXL_IN_PAGE), NEEDS(aROP3)},
    [0x7C] = {ROW(SetSourceTxMode, pxl_set_source_tx_mode, PXL_IN_PAGE), NEEDS(aTxMode)},
    [0x86] = {ROW(PaintPath, pxl_paint_path, PXL_IN_PAGE)},

    [0xB6] = {ROW(BeginScan, pxl_begin_scan, PXL_IN_PAGE)},
    [0xB9] = {ROW(ScanLineRel, pxl_scan_line_rel, PXL_IN_SCAN), TAKES(aNumberOfScanLines),
              .data = PXL_WHOLE_DATA},
    [0xB8] = {ROW(EndScan, pxl_end_scan, PXL_IN_SCAN)},

    [0xB0] = {ROW(BeginImage, pxl_begin_image, PXL_IN_PAGE), NEEDS(RASTER)},
    [0xB1] = {ROW(ReadImage, pxl_read_image, PXL_IN_IMAGE), NEEDS(BLOCK),
              TAKES(aPadBytesMultiple, aBlockByteLength),
              .data = PXL_DATA_IN_PIECES, .read_piece = pxl_read_raster_piece},
    [0xB2] = {ROW(EndImage, pxl_end_image, PXL_IN_IMAGE)},

    [0xB3] = {ROW(BeginRastPattern, pxl_begin_rast_pattern, PXL_IN_PAGE),
              NEEDS(RASTER, aPatternDefineID, aPatternPersistence)},
    [0xB4] = {ROW(ReadRastPattern, pxl_read_rast_pattern, PXL_IN_PATTERN), NEEDS(BLOCK),
              TAKES(aPadBytesMultiple, aBlockByteLength),
              .data = PXL_DATA_IN_PIECES, .read_piece = pxl_read_raster_piece},
    [0xB5] = {ROW(EndRastPattern, pxl_end_rast_pattern, PXL_IN_PATTERN)},

    [0xBF] = {ROW(PassThrough, pxl_passthrough, PAGE_OR_PASSTHROUGH),
              .data = PXL_DATA_IN_PIECES, .read_piece = pxl_read_passthrough_piece},
};
/* clang-format on */
