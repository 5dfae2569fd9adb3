package shunt.bench.sweep.process;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A short SHA-256 that tells files apart. */
public final class Hash {
  private final MessageDigest digest;

  /** Starts with no bytes. */
  public Hash() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every JVM has SHA-256", impossible);
    }
  }

  /** Adds bytes. */
  public void add(byte[] bytes) {
    digest.update(bytes);
  }

  /** Ends the hash. The letter keeps a spreadsheet from reading 12e45 as a number. */
  public String text(char letter, int bytes) {
    return letter + HexFormat.of().formatHex(digest.digest(), 0, bytes);
  }
}
