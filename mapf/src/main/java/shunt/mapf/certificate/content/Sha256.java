package shunt.mapf.certificate.content;

import static java.lang.Integer.rotateRight;

import java.util.HexFormat;

/**
 * SHA-256, as in FIPS 180-4. The JDK's own starts all its security providers first, which adds a
 * quarter to the solve of an easy instance.
 */
final class Sha256 {
  private final int[] constants = new int[64];
  private final int[] state = new int[8];

  /** The first 16 words collect a block, and the others are derived from them. */
  private final int[] words = new int[64];

  private long length;

  /** Starts from the fractions of the first primes' square and cube roots. */
  Sha256() {
    for (int number = 2, primes = 0; primes < constants.length; number++) {
      if (isPrime(number)) {
        if (primes < state.length) {
          state[primes] = (int) (long) (StrictMath.sqrt(number) * 0x1p32);
        }
        constants[primes++] = (int) (long) (StrictMath.cbrt(number) * 0x1p32);
      }
    }
  }

  private static boolean isPrime(int number) {
    for (int divisor = 2; divisor * divisor <= number; divisor++) {
      if (number % divisor == 0) {
        return false;
      }
    }
    return true;
  }

  void add(byte[] bytes) {
    for (byte next : bytes) {
      add(next);
    }
  }

  void add(byte next) {
    int word = ((int) length & 63) / 4;
    words[word] = (words[word] << 8) | (next & 0xff);
    length++;
    if ((length & 63) == 0) {
      compress();
    }
  }

  /** Returns the hash in hexadecimal. Nothing may be added afterwards. */
  String finish() {
    long bits = 8 * length;
    add((byte) 0x80);
    while ((length & 63) != 56) {
      add((byte) 0);
    }
    for (int shift = 56; shift >= 0; shift -= 8) {
      add((byte) (bits >>> shift));
    }
    StringBuilder hex = new StringBuilder();
    for (int word : state) {
      hex.append(HexFormat.of().toHexDigits(word));
    }
    return hex.toString();
  }

  private void compress() {
    for (int i = 16; i < words.length; i++) {
      int far = words[i - 15];
      int near = words[i - 2];
      words[i] = words[i - 16] + words[i - 7];
      words[i] += rotateRight(far, 7) ^ rotateRight(far, 18) ^ (far >>> 3);
      words[i] += rotateRight(near, 17) ^ rotateRight(near, 19) ^ (near >>> 10);
    }
    int[] work = state.clone();
    for (int i = 0; i < words.length; i++) {
      int a = work[0];
      int e = work[4];
      int sum = work[7] + constants[i] + words[i] + ((e & work[5]) ^ (~e & work[6]));
      sum += rotateRight(e, 6) ^ rotateRight(e, 11) ^ rotateRight(e, 25);
      int majority = (a & work[1]) ^ (a & work[2]) ^ (work[1] & work[2]);
      System.arraycopy(work, 0, work, 1, 7);
      work[0] = sum + majority + (rotateRight(a, 2) ^ rotateRight(a, 13) ^ rotateRight(a, 22));
      work[4] += sum;
    }
    for (int i = 0; i < state.length; i++) {
      state[i] += work[i];
    }
  }
}
