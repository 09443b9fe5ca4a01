package org.etmfd.runs;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the report's pictures out of the heap while the solver needs it. All but the first few go
 * to a scratch file, which the system removes however the process ends.
 */
final class Spool implements AutoCloseable {
  /** What stays in the heap, so that small runs need no file. */
  static final int HEAP_BYTES = 2_000_000;

  /** The last of a disk is left to the results. */
  private static final long SPARE_DISK_BYTES = 100_000_000;

  /** A channel copies through a native buffer as large as each transfer, and keeps it. */
  private static final int TRANSFER_BYTES = 1 << 16;

  private record Extent(long offset, int room) {}

  /** Some bytes that were put aside. */
  interface Entry {
    byte[] read() throws IOException;

    /** Gives its room to later entries. */
    void discard();
  }

  private final Path folder;
  private final List<Extent> vacant = new ArrayList<>();
  private @Nullable FileChannel file;
  private long end;
  private long inHeap;

  Spool(Path folder) {
    this.folder = folder;
  }

  /** Takes over an array, which must not change afterwards. */
  Entry put(byte[] bytes) throws IOException {
    if (inHeap + bytes.length > HEAP_BYTES) {
      return write(bytes);
    }
    inHeap += bytes.length;
    return new Entry() {
      @Override
      public byte[] read() {
        return bytes;
      }

      @Override
      public void discard() {
        inHeap -= bytes.length;
      }
    };
  }

  private Entry write(byte[] bytes) throws IOException {
    int length = bytes.length;
    FileChannel channel = file();
    Extent extent = claim(length);
    for (int done = 0; done < length; ) {
      done += channel.write(part(bytes, done), extent.offset() + done);
    }
    return new Entry() {
      @Override
      public byte[] read() throws IOException {
        byte[] back = new byte[length];
        for (int done = 0; done < length; ) {
          int count = channel.read(part(back, done), extent.offset() + done);
          if (count < 0) {
            throw new IOException("the report's scratch file has been cut short");
          }
          done += count;
        }
        return back;
      }

      @Override
      public void discard() {
        vacant.add(extent);
      }
    };
  }

  private static ByteBuffer part(byte[] bytes, int from) {
    return ByteBuffer.wrap(bytes, from, Math.min(TRANSFER_BYTES, bytes.length - from));
  }

  private Extent claim(int length) throws IOException {
    Optional<Extent> fitting =
        vacant.stream()
            .filter(extent -> extent.room() >= length)
            .min(Comparator.comparingInt(Extent::room));
    if (fitting.isPresent()) {
      vacant.remove(fitting.get());
      return fitting.get();
    }
    if (folder.toFile().getUsableSpace() < SPARE_DISK_BYTES + length) {
      throw new IOException("the disk is nearly full");
    }
    end += length;
    return new Extent(end - length, length);
  }

  private FileChannel file() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(
              folder.resolve(
                  ".pictures-"
                      + Long.toHexString(ThreadLocalRandom.current().nextLong())
                      + ".part"),
              StandardOpenOption.CREATE_NEW,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    return file;
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      // Nothing in it is needed any longer.
    }
  }
}
