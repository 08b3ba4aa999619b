package io.unihash.bench;

/** Input that the user can correct. The message is one line with the cause and the remedy. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates an exception whose message is shown in place of a stack trace. */
  public UsageException(String message) {
    super(message);
  }
}
