package dev.reliabilitygate.internal.bom;

/** What a column of a BOM, or a field of a symbol, can hold. */
public enum Column {
    DESIGNATOR,
    QUANTITY,
    VALUE,
    FOOTPRINT,
    MPN,
    DESCRIPTION,
    LIBRARY,
    /** Says yes for a part that is left off. */
    DNP,
    /** Says yes for a part that is put on. */
    FITTED,
    NOTES,
    RATINGS,
    /** A row's depth in a multi-level BOM. */
    LEVEL,
    /** The schematic sheet. */
    SHEET
}
