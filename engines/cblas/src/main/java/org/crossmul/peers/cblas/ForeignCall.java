package org.crossmul.peers.cblas;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A call of a {@code void} C function, with its arguments already laid out for libffi. JNA's {@link
 * Function#invoke} converts them on every call, which takes longer than a small product.
 */
final class ForeignCall implements Runnable {
  /** Bytes that hold any one argument. */
  private static final int SLOT = 8;

  private static final int DEFAULT_ABI = 0;
  private static final Map<List<Scalar>, Signature> SIGNATURES = new ConcurrentHashMap<>();

  private final long function;
  private final long signature;

  /** A pointer to each argument, then the arguments, then the values that they refer to. */
  private final Memory block;

  /** An argument that is passed as a pointer to a copy of {@code value}, as Fortran wants. */
  record Referenced(Object value) {}

  /** Each argument is an {@code Integer}, {@code Float}, {@code Double}, pointer or reference. */
  ForeignCall(Function function, List<Object> arguments) {
    this.function = Pointer.nativeValue(function);
    List<Scalar> types = arguments.stream().map(Scalar::of).toList();
    signature = SIGNATURES.computeIfAbsent(types, Signature::of).address();
    int count = arguments.size();
    block = new Memory(3L * SLOT * count);
    ByteBuffer bytes = block.getByteBuffer(0, block.size());
    for (int i = 0; i < count; i++) {
      int slot = SLOT * (count + i);
      put(bytes, Native.POINTER_SIZE * i, block.share(slot));
      if (arguments.get(i) instanceof Referenced referenced) {
        put(bytes, slot, block.share(slot + (long) SLOT * count));
        put(bytes, slot + SLOT * count, referenced.value());
      } else {
        put(bytes, slot, arguments.get(i));
      }
    }
  }

  private static void put(ByteBuffer bytes, int index, Object value) {
    if (value instanceof Integer number) {
      bytes.putInt(index, number);
    } else if (value instanceof Float number) {
      bytes.putFloat(index, number);
    } else if (value instanceof Double number) {
      bytes.putDouble(index, number);
    } else if (value instanceof Character letter) {
      bytes.put(index, (byte) letter.charValue());
    } else if (Native.POINTER_SIZE == Long.BYTES) {
      bytes.putLong(index, Pointer.nativeValue((Pointer) value));
    } else {
      bytes.putInt(index, (int) Pointer.nativeValue((Pointer) value));
    }
  }

  @Override
  public void run() {
    try {
      Native.ffi_call(signature, function, 0, Pointer.nativeValue(block));
    } finally {
      Reference.reachabilityFence(block);
    }
  }

  /** A C type, with its size and its code in {@code ffi.h}. */
  private enum Scalar {
    VOID(1, 0),
    FLOAT(Float.BYTES, 2),
    DOUBLE(Double.BYTES, 3),
    INT(Integer.BYTES, 10),
    POINTER(Native.POINTER_SIZE, 14);

    private final int size;
    private final int code;

    Scalar(int size, int code) {
      this.size = size;
      this.code = code;
    }

    static Scalar of(Object value) {
      if (value instanceof Number) {
        return value instanceof Float ? FLOAT : value instanceof Double ? DOUBLE : INT;
      }
      return POINTER;
    }

    /** Fills in an {@code ffi_type} of zeros: its size, alignment and code. */
    Pointer describeAt(Pointer type) {
      type.setPointer(0, new Pointer(size));
      type.setShort(Native.SIZE_T_SIZE, (short) size);
      type.setShort(Native.SIZE_T_SIZE + (long) Short.BYTES, (short) code);
      return type;
    }
  }

  /** An {@code ffi_cif}, and the memory that it points to. Both are kept for good. */
  private record Signature(long address, Memory types) {
    private static final long TYPE_BYTES = 3 * SLOT;

    static Signature of(List<Scalar> parameters) {
      int count = parameters.size();
      Memory types = new Memory((TYPE_BYTES + SLOT) * (count + 1));
      types.clear();
      Pointer list = types.share(TYPE_BYTES * (count + 1));
      for (int i = 0; i < count; i++) {
        Pointer type = parameters.get(i).describeAt(types.share(TYPE_BYTES * (i + 1)));
        list.setPointer((long) Native.POINTER_SIZE * i, type);
      }
      long result = Pointer.nativeValue(Scalar.VOID.describeAt(types));
      return new Signature(
          Native.ffi_prep_cif(DEFAULT_ABI, count, result, Pointer.nativeValue(list)), types);
    }
  }
}
