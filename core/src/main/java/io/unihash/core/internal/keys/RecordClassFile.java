package io.unihash.core.internal.keys;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * As much of a class file (JVM specification, chapter 4) as shows whether a record's {@code equals}
 * and {@code hashCode} are the compiler's. Reflection cannot tell: a programmer's may be final too.
 *
 * <p>A damaged file causes an {@code IOException} or a {@code RuntimeException}.
 */
final class RecordClassFile {
  // Tags of the constant pool.
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int CLASS = 7;
  private static final int STRING = 8;
  private static final int METHOD_HANDLE = 15;
  private static final int METHOD_TYPE = 16;
  private static final int MODULE = 19;
  private static final int PACKAGE = 20;

  // Kinds of method handle.
  private static final int GET_FIELD = 1;
  private static final int INVOKE_STATIC = 6;

  private static final int SYNTHETIC = 0x1000;

  /** Where the code begins in its attribute: after the sizes of the stack, locals and code. */
  private static final int CODE_OFFSET = 8;

  /** In hex: aload_0, in equals aload_1, invokedynamic of a constant, ireturn, no handlers. */
  private static final Pattern ONE_DYNAMIC_CALL = Pattern.compile("2a(?:2b)?ba(.{4})0000ac0000");

  private final ByteBuffer file;

  /** The offset of each constant's tag. */
  private final int[] constants;

  private final String className;

  /** The fields and methods that the source declares, as {@link #member} names them. */
  private final Set<String> members = new HashSet<>();

  /** The offset of each method's code attribute. */
  private final Map<String, Integer> code = new HashMap<>();

  /** For each bootstrap method, the constants of its handle and arguments. */
  private final List<List<Integer>> bootstraps = new ArrayList<>();

  RecordClassFile(byte[] bytes) throws IOException {
    file = ByteBuffer.wrap(bytes);
    skip(8); // The magic number and the version.
    constants = new int[file.getChar()];
    readConstants();
    skip(2); // The access flags.
    className = nameAt(file.getChar());
    skip(2); // The superclass.
    skip(2 * file.getChar()); // The interfaces.
    readMembers();
    readMembers();
    Integer table = readAttributes().get("BootstrapMethods");
    if (table != null) {
      readBootstraps(table);
    }
  }

  /** Returns whether this file agrees with the class, and leaves both methods to the JDK. */
  boolean showsImplicitEquality(Class<?> record) throws IOException {
    return className.equals(record.getName().replace('.', '/'))
        && members.equals(membersOf(record))
        && isImplicit(record, "equals", "(Ljava/lang/Object;)Z")
        && isImplicit(record, "hashCode", "()I");
  }

  private boolean isImplicit(Class<?> record, String name, String descriptor) throws IOException {
    Integer attribute = code.get(member(Modifier.PUBLIC | Modifier.FINAL, name, descriptor));
    if (attribute == null) {
      return false;
    }
    int start = attribute + CODE_OFFSET;
    int end = start + file.getInt(start - Integer.BYTES) + Character.BYTES;
    Matcher call = ONE_DYNAMIC_CALL.matcher(HexFormat.of().formatHex(file.array(), start, end));
    if (!call.matches()) {
      return false;
    }
    int site = HexFormat.fromHexDigits(call.group(1));
    List<Integer> bootstrap = bootstraps.get(operand(site, 0));
    return nameAt(operand(site, 1)).equals(name)
        && handleAt(bootstrap.get(0))
            .equals(INVOKE_STATIC + " java/lang/runtime/ObjectMethods.bootstrap")
        && namesEveryField(record, bootstrap.subList(3, bootstrap.size()));
  }

  private boolean namesEveryField(Class<?> record, List<Integer> handles) throws IOException {
    List<String> named = new ArrayList<>();
    for (int handle : handles) {
      named.add(handleAt(handle));
    }
    List<String> expected = new ArrayList<>();
    for (RecordComponent component : record.getRecordComponents()) {
      expected.add(GET_FIELD + " " + className + "." + component.getName());
    }
    return named.equals(expected);
  }

  /** Leaves out what is synthetic, which a coverage agent adds to the loaded class alone. */
  private static Set<String> membersOf(Class<?> type) {
    Set<String> declared = new HashSet<>();
    for (Field field : type.getDeclaredFields()) {
      if (!field.isSynthetic()) {
        declared.add(
            member(field.getModifiers(), field.getName(), field.getType().descriptorString()));
      }
    }
    for (Method method : type.getDeclaredMethods()) {
      if (!method.isSynthetic()) {
        MethodType shape =
            MethodType.methodType(method.getReturnType(), method.getParameterTypes());
        declared.add(member(method.getModifiers(), method.getName(), shape.descriptorString()));
      }
    }
    return declared;
  }

  private static String member(int flags, String name, String descriptor) {
    return flags + " " + name + " " + descriptor;
  }

  private void readConstants() {
    int index = 1;
    while (index < constants.length) {
      constants[index] = file.position();
      int tag = file.get();
      skip(
          switch (tag) {
            case UTF8 -> file.getChar();
            case CLASS, STRING, METHOD_TYPE, MODULE, PACKAGE -> 2;
            case METHOD_HANDLE -> 3;
            case LONG, DOUBLE -> 8;
            default -> 4;
          });
      index += tag == LONG || tag == DOUBLE ? 2 : 1;
    }
  }

  private void readMembers() throws IOException {
    for (int left = file.getChar(); left > 0; left--) {
      int flags = file.getChar();
      String name = textAt(file.getChar());
      String member = member(flags, name, textAt(file.getChar()));
      Integer body = readAttributes().get("Code");
      if ((flags & SYNTHETIC) == 0 && !name.startsWith("<")) {
        members.add(member);
      }
      if (body != null) {
        code.put(member, body);
      }
    }
  }

  /** Passes a table of attributes, and returns the offset of each one's content by its name. */
  private Map<String, Integer> readAttributes() throws IOException {
    Map<String, Integer> offsets = new HashMap<>();
    for (int left = file.getChar(); left > 0; left--) {
      String name = textAt(file.getChar());
      int length = file.getInt();
      offsets.put(name, file.position());
      skip(length);
    }
    return offsets;
  }

  private void readBootstraps(int offset) {
    file.position(offset);
    for (int left = file.getChar(); left > 0; left--) {
      List<Integer> bootstrap = new ArrayList<>(List.of((int) file.getChar()));
      for (int arguments = file.getChar(); arguments > 0; arguments--) {
        bootstrap.add((int) file.getChar());
      }
      bootstraps.add(bootstrap);
    }
  }

  /** Describes a method handle as its kind, class and member. */
  private String handleAt(int constant) throws IOException {
    int kind = file.get(constants[constant] + 1);
    int target = file.getChar(constants[constant] + 2);
    return kind + " " + nameAt(operand(target, 0)) + "." + nameAt(operand(target, 1));
  }

  /** Returns the name in a constant that is a class, or a name and a type. */
  private String nameAt(int constant) throws IOException {
    return textAt(operand(constant, 0));
  }

  private int operand(int constant, int number) {
    return file.getChar(constants[constant] + 1 + Character.BYTES * number);
  }

  private String textAt(int constant) throws IOException {
    int start = constants[constant] + 1;
    return new DataInputStream(new ByteArrayInputStream(file.array(), start, file.limit() - start))
        .readUTF();
  }

  private void skip(int bytes) {
    file.position(file.position() + bytes);
  }
}
