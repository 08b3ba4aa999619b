package io.unihash.core.internal.keys;

import java.io.File;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.CharBuffer;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Content} of addresses, files and locales. Each method follows the type's {@code
 * equals} as JDK 17 and 25 have it, and none asks the network or the disk.
 */
final class Names {
  private static final boolean FILES_IGNORE_CASE = new File("a").equals(new File("A"));

  private Names() {}

  /** Adds an object as one field and returns true, or adds nothing if it is of no such type. */
  static boolean tryPut(Object value, PolynomialSink sink) {
    if (value instanceof InetAddress address) {
      putAddress(address, sink);
    } else if (value instanceof InetSocketAddress socket) {
      putSocket(socket, sink);
    } else if (value instanceof URI uri) {
      putUri(uri, sink);
    } else if (value instanceof File file && SpecifiedEquality.holdsFor(file)) {
      sink.putHeader(FieldKind.FILE, 0);
      putFileName(file.getPath(), FILES_IGNORE_CASE, sink);
    } else if (value instanceof Path path && isOfDefaultFileSystem(path)) {
      // The hash code tells apart most names whose bytes the platform's encoding cannot show.
      sink.putHeader(FieldKind.PATH, path.hashCode());
      putFileName(path.toString(), PathCase.IS_IGNORED, sink);
    } else if (value instanceof Locale locale) {
      putLocale(locale, sink);
    } else {
      return false;
    }
    return true;
  }

  /** Adds the name of a file, on a platform that compares such names with their case or without. */
  static void putFileName(String name, boolean ignoresCase, PolynomialSink sink) {
    sink.putString(ignoresCase ? Cases.fold(name) : name);
  }

  private static void putAddress(InetAddress address, PolynomialSink sink) {
    sink.putHeader(FieldKind.INET_ADDRESS, 0);
    sink.putBytes(address.getAddress());
  }

  /** The host's name counts only if there is no address, and then without its case. */
  private static void putSocket(InetSocketAddress socket, PolynomialSink sink) {
    sink.putHeader(FieldKind.SOCKET_ADDRESS, socket.getPort());
    if (socket.isUnresolved()) {
      sink.putString(Cases.fold(socket.getHostString()));
    } else {
      putAddress(socket.getAddress(), sink);
    }
  }

  /** Case is ignored in the scheme, in the host, and in the two digits after a percent sign. */
  private static void putUri(URI uri, PolynomialSink sink) {
    sink.putHeader(FieldKind.URI, uri.isOpaque() ? 0 : uri.getHost() == null ? 1 : 2);
    putCaseless(uri.getScheme(), sink);
    putEscaped(uri.getRawFragment(), sink);
    if (uri.isOpaque()) {
      putEscaped(uri.getRawSchemeSpecificPart(), sink);
      return;
    }
    putEscaped(uri.getRawPath(), sink);
    putEscaped(uri.getRawQuery(), sink);
    if (uri.getHost() == null) {
      putEscaped(uri.getRawAuthority(), sink);
    } else {
      putEscaped(uri.getRawUserInfo(), sink);
      putCaseless(uri.getHost(), sink);
      sink.putInt(uri.getPort());
    }
  }

  private static void putLocale(Locale locale, PolynomialSink sink) {
    Set<Character> extensions = new TreeSet<>(locale.getExtensionKeys());
    sink.putHeader(FieldKind.LOCALE, extensions.size());
    putCaseless(locale.getLanguage(), sink);
    putCaseless(locale.getScript(), sink);
    putCaseless(locale.getCountry(), sink);
    sink.putString(locale.getVariant());
    for (char extension : extensions) {
      sink.putInt(extension).putString(locale.getExtension(extension));
    }
  }

  private static void putCaseless(@Nullable String text, PolynomialSink sink) {
    if (text == null) {
      sink.putHeader(FieldKind.NULL, 0);
    } else {
      sink.putFoldingAscii(text);
    }
  }

  private static void putEscaped(@Nullable String text, PolynomialSink sink) {
    if (text == null || text.indexOf('%') < 0) {
      Content.put(text, sink);
      return;
    }
    char[] chars = text.toCharArray();
    int digitsLeft = 0;
    for (int index = 0; index < chars.length; index++) {
      if (digitsLeft > 0) {
        chars[index] = Cases.foldAscii(chars[index]);
        digitsLeft--;
      } else if (chars[index] == '%') {
        digitsLeft = 2;
      }
    }
    sink.putString(CharBuffer.wrap(chars));
  }

  /** Any other provider, also one that wraps the JDK's, defines equality as it likes. */
  @SuppressWarnings("ReferenceEquality") // There is one default.
  private static boolean isOfDefaultFileSystem(Path path) {
    return path.getClass().getModule() == Object.class.getModule()
        && path.getFileSystem() == FileSystems.getDefault();
  }

  /** Waits for the first path, so that other keys never start the file system. */
  private static final class PathCase {
    static final boolean IS_IGNORED = Path.of("a").equals(Path.of("A"));
  }
}
