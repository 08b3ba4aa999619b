package io.unihash.core.internal.keys;

/** The kinds of field in an encoding of content. No stored format depends on their numbers. */
enum FieldKind {
  NULL,
  OPAQUE,
  BOOLEAN,
  BYTE,
  SHORT,
  CHARACTER,
  INT,
  LONG,
  FLOAT,
  DOUBLE,
  STRING,
  BYTES,
  UUID,
  INSTANT,
  BIG_INTEGER,
  BIG_DECIMAL,
  OPTIONAL,
  LIST,
  END,
  SET,
  MAP,
  ENTRY,
  RECORD,
  BYTE_BUFFER,
  INET_ADDRESS,
  DURATION,
  PERIOD,
  DATE,
  TIME,
  TIME_PAIR,
  ZONE,
  YEAR,
  YEAR_MONTH,
  MONTH_DAY,
  MILLISECONDS,
  HASHABLE,
  ARRAY,
  OBJECT_ARRAY,
  BIT_SET,
  OPTIONAL_INT,
  OPTIONAL_LONG,
  OPTIONAL_DOUBLE,
  SOCKET_ADDRESS,
  URI,
  FILE,
  PATH,
  LOCALE;

  /** Returns a field's header: the kind above 32 bits of payload. */
  @SuppressWarnings("EnumOrdinal") // Any distinct numbers will do.
  long with(int payload) {
    return ((ordinal() + 1L) << Integer.SIZE) | Integer.toUnsignedLong(payload);
  }
}
