package org.discreteresidues.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Reads scripts in the encodings that editors save them in. */
final class ScriptFiles {
  private ScriptFiles() {}

  /** The script in a file, or on standard input for "-". */
  static Script read(String name) {
    try {
      return name.equals("-")
          ? decode("<stdin>", System.in.readAllBytes())
          : decode(name, Files.readAllBytes(Path.of(name)));
    } catch (NoSuchFileException e) {
      throw new ScriptException(name + ": no such file", false);
    } catch (AccessDeniedException e) {
      throw new ScriptException(name + ": permission denied", false);
    } catch (IOException | InvalidPathException e) {
      throw new ScriptException(name + ": cannot be read: " + e.getMessage(), false);
    }
  }

  static Script decode(String name, byte[] bytes) {
    Charset charset = charset(bytes);
    try {
      return new Script(
          name,
          charset
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes))
              .toString()
              .replaceFirst("^\uFEFF", ""),
          false);
    } catch (CharacterCodingException e) {
      if (!charset.equals(StandardCharsets.UTF_8)) {
        throw new ScriptException(
            name + ": begins as " + charset + " but does not go on so; save it as UTF-8", false);
      }
      int mark = startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0;
      return new Script(
          name,
          new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252")),
          true);
    }
  }

  /** By the byte-order mark, or by the zero bytes that ASCII has in UTF-16. */
  private static Charset charset(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Charset.forName(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    long evenZeros =
        IntStream.range(0, bytes.length).filter(i -> i % 2 == 0 && bytes[i] == 0).count();
    long oddZeros =
        IntStream.range(0, bytes.length).filter(i -> i % 2 == 1 && bytes[i] == 0).count();
    if (startsWith(bytes, 0xff, 0xfe) || 4 * oddZeros > bytes.length) {
      return StandardCharsets.UTF_16LE;
    }
    return startsWith(bytes, 0xfe, 0xff) || 4 * evenZeros > bytes.length
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xff) == prefix[i]);
  }
}
