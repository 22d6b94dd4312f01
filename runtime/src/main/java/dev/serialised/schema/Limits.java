package dev.serialised.schema;

/** Every limit of the format. A type beyond one does not compile, and stored data beyond one is refused. */
public final class Limits {
    /** Bytes in a saved schema, or in a header after its leading count. */
    public static final int HEADER_BYTES = 8 << 20;

    /** Records, sealed interfaces and enums that one type reaches. */
    public static final int DEFINITIONS = 10_000;

    /** Constructors of a sealed interface. */
    public static final int CONSTRUCTORS = 255;

    /** Constants of an enum. */
    public static final int ENUM_CONSTANTS = 65_535;

    /** Components of a constructor or record. */
    public static final int COMPONENTS = 255;

    /** Collections and optionals inside one another in the type of the root or of one component. */
    public static final int NESTING = 32;

    /** Records flattened into one layer. */
    public static final int FLATTENED_RECORDS = 1024;

    /**
     * By how much the records flattened into one layer may outnumber its components that are not records, counted after
     * flattening. Records take no bytes, so this bounds the work per byte.
     */
    public static final int SPARE_RECORDS = 32;

    /** Bytes in the fixed slots of one layer, or in a fixed optional with its flag. */
    public static final int FIXED_BYTES = 16 << 20;

    /** UTF-8 bytes in a name or a default. */
    public static final int NAME_BYTES = 65_535;

    /** Bytes in a {@code BigInteger}, or in the unscaled value of a {@code BigDecimal}: about 157,000 digits. */
    public static final int NUMBER_BYTES = 65_536;

    private Limits() {}
}
