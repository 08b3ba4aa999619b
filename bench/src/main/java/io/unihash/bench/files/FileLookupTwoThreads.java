package io.unihash.bench.files;

import org.openjdk.jmh.annotations.Threads;

/** The time of one lookup for each of two threads that read the same file. */
@Threads(2)
public class FileLookupTwoThreads extends FileLookup {}
