package org.etmfd.sweep;

/** Where a sweep's runs take place. */
interface Runner extends AutoCloseable {
  /** Returns how many runs may be under way just now, or 0 if no more ever can. */
  int slots();

  /** Runs one. It is called from many threads. */
  Outcome run(Member member, RunFolder folder);

  /** Makes the runs under way end soon. */
  void stop();

  @Override
  void close();
}
