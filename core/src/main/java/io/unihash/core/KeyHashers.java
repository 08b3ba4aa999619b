package io.unihash.core;

import io.unihash.core.internal.keys.Cases;
import io.unihash.core.internal.keys.PolynomialSink;
import java.util.Arrays;

/** The stateless built-in key hashers. Their names are part of the tables' serialized form. */
final class KeyHashers {
  private KeyHashers() {}

  enum ByteArrays implements KeyHasher<byte[]> {
    INSTANCE;

    @Override
    public Class<?> keyType() {
      return byte[].class;
    }

    @Override
    public boolean equal(byte[] a, byte[] b) {
      return Arrays.equals(a, b);
    }

    @Override
    public void feed(byte[] key, KeySink sink) {
      sink.putBytes(key);
    }
  }

  enum IntArrays implements KeyHasher<int[]> {
    INSTANCE;

    @Override
    public Class<?> keyType() {
      return int[].class;
    }

    @Override
    public boolean equal(int[] a, int[] b) {
      return Arrays.equals(a, b);
    }

    @Override
    public void feed(int[] key, KeySink sink) {
      // The length keeps the array one field when a user's hasher delegates to this one.
      sink.putInt(key.length);
      for (int element : key) {
        sink.putInt(element);
      }
    }
  }

  enum LongArrays implements KeyHasher<long[]> {
    INSTANCE;

    @Override
    public Class<?> keyType() {
      return long[].class;
    }

    @Override
    public boolean equal(long[] a, long[] b) {
      return Arrays.equals(a, b);
    }

    @Override
    public void feed(long[] key, KeySink sink) {
      sink.putInt(key.length);
      for (long element : key) {
        sink.putLong(element);
      }
    }
  }

  enum CaseInsensitive implements KeyHasher<String> {
    INSTANCE;

    @Override
    public Class<?> keyType() {
      return String.class;
    }

    /**
     * Not equalsIgnoreCase itself: on JDK 17 that loses its step after a lone surrogate, and takes
     * strings to be equal that differ in a code point.
     */
    @Override
    public boolean equal(String a, String b) {
      if (a.length() != b.length()) {
        return false;
      }
      int index = 0;
      while (index < a.length()) {
        int first = a.codePointAt(index);
        int second = b.codePointAt(index);
        if (first != second && Cases.fold(first) != Cases.fold(second)) {
          return false;
        }
        index += Character.charCount(first);
      }
      return true;
    }

    @Override
    public void feed(String key, KeySink sink) {
      sink.putInt(key.length());
      int index = 0;
      while (index < key.length()) {
        int codePoint = key.codePointAt(index);
        sink.putInt(Cases.fold(codePoint));
        index += Character.charCount(codePoint);
      }
    }
  }

  enum AsciiCaseInsensitive implements KeyHasher<CharSequence> {
    INSTANCE;

    @Override
    public Class<?> keyType() {
      return CharSequence.class;
    }

    @Override
    public boolean equal(CharSequence a, CharSequence b) {
      int length = a.length();
      if (length != b.length()) {
        return false;
      }
      for (int index = 0; index < length; index++) {
        if (Cases.foldAscii(a.charAt(index)) != Cases.foldAscii(b.charAt(index))) {
          return false;
        }
      }
      return true;
    }

    @Override
    public void feed(CharSequence key, KeySink sink) {
      ((PolynomialSink) sink).putFoldingAscii(key);
    }
  }
}
