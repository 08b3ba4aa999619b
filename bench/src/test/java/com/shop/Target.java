package com.shop;

/** The manual's value class, which shows the tables no content. */
public final class Target {
  private final String host;
  private final int port;

  public Target(String host, int port) {
    this.host = host;
    this.port = port;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Target target && host.equals(target.host) && port == target.port;
  }

  @Override
  public int hashCode() {
    return 31 * host.hashCode() + port;
  }
}
