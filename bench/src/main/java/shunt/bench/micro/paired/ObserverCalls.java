package shunt.bench.micro.paired;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Erases the calls {@code slot.observer.onSomething(...)} from a class file. Each instruction gives
 * way to others of the same length, so nothing else in the file moves: the read of the field
 * becomes no-ops, and the call pops its arguments. The JIT then drops what only fed those.
 */
final class ObserverCalls {
  private static final String SLOT = "shunt/sat/core/ObserverSlot";
  private static final String OBSERVER = "shunt/sat/core/WorkObserver";

  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int FIELD = 9;
  private static final int INTERFACE_METHOD = 11;

  /** By its tag, the bytes that follow the tag of a constant; text comes on top of these. */
  private static final int[] SIZES = {
    0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2
  };

  private static final byte NOP = 0;
  private static final byte POP = 0x57;
  private static final byte GETFIELD = (byte) 0xb4;
  private static final byte INVOKEINTERFACE = (byte) 0xb9;

  private final byte[] code;
  private final ByteBuffer file;

  /** Where the tag of each constant lies; 0 for a number that has no constant. */
  private final int[] constants;

  private final int endOfConstants;

  private ObserverCalls(byte[] code) {
    this.code = code;
    file = ByteBuffer.wrap(code);
    constants = new int[file.getChar(8)];
    int at = 10;
    for (int number = 1; number < constants.length; ) {
      int tag = code[at];
      constants[number] = at;
      number += tag == LONG || tag == DOUBLE ? 2 : 1;
      at += 1 + SIZES[tag] + (tag == UTF8 ? file.getChar(at + 1) : 0);
    }
    endOfConstants = at;
  }

  static void erase(byte[] code) {
    new ObserverCalls(code).erase();
  }

  /**
   * Goes by byte patterns. The JVM's verifier and a comparison of ticks guard against a false hit.
   */
  private void erase() {
    for (int at = endOfConstants; at + 5 <= code.length; at++) {
      if (code[at] == GETFIELD && refersTo(at, FIELD, SLOT)) {
        Arrays.fill(code, at, at + 3, NOP);
      } else if (code[at] == INVOKEINTERFACE && refersTo(at, INTERFACE_METHOD, OBSERVER)) {
        int arguments = code[at + 3];
        Arrays.fill(code, at, at + 5, NOP);
        Arrays.fill(code, at, at + arguments, POP);
      }
    }
  }

  private boolean refersTo(int instruction, int tag, String owner) {
    int number = file.getChar(instruction + 1);
    if (number >= constants.length || code[constants[number]] != tag) {
      return false;
    }
    int name = follow(follow(constants[number]));
    return owner.equals(new String(code, name + 3, file.getChar(name + 1), StandardCharsets.UTF_8));
  }

  /** Returns the constant that another names first: a member's class, or a class's name. */
  private int follow(int constant) {
    return constants[file.getChar(constant + 1)];
  }
}
