package io.unihash.cli;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command that reads text. */
final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The input's encoding, such as windows-1252. By default UTF-8, or UTF-16 if it shows.")
  @Nullable Charset charset;
}
