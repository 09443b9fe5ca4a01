package org.etmfd.io.internal.gridded;

import static io.jhdf.Constants.UNDEFINED_ADDRESS;

import io.jhdf.Utils;
import io.jhdf.btree.BTreeV1;
import io.jhdf.checksum.ChecksumUtils;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.dataset.chunked.DatasetInfo;
import io.jhdf.dataset.chunked.indexing.BTreeIndex;
import io.jhdf.dataset.chunked.indexing.ChunkImpl;
import io.jhdf.dataset.chunked.indexing.SingleChunkIndex;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lists the chunks that a dataset has written. jHDF reads the B-trees. The arrays of the HDF5 1.10
 * format are read here: they number the chunks over the dataset's largest shape, with an unlimited
 * index first, and may have holes, all of which jHDF overlooks.
 */
final class Hdf5ChunkIndex {
  private static final int UNLIMITED = -1;
  private static final int CHECKSUM = 4;

  /** A block starts with a signature, a version, and whether its chunks are filtered. */
  private static final int PREFIX = 6;

  private final HdfBackingStorage storage;
  private final ChunkedDatasetBase dataset;
  private final int chunkBytes;
  private final int offsets;
  private final int[] chunkShape;
  private final long[] largest;
  private final int[] slowestFirst;
  private final List<Chunk> chunks = new ArrayList<>();
  private int entryBytes;

  Hdf5ChunkIndex(HdfBackingStorage storage, ChunkedDatasetBase dataset, int chunkBytes) {
    this.storage = storage;
    this.dataset = dataset;
    this.chunkBytes = chunkBytes;
    offsets = storage.getSizeOfOffsets();
    chunkShape = dataset.getChunkDimensions();
    largest = dataset.getMaxSize();
    slowestFirst =
        IntStream.concat(
                IntStream.range(0, largest.length).filter(d -> largest[d] == UNLIMITED),
                IntStream.range(0, largest.length).filter(d -> largest[d] != UNLIMITED))
            .toArray();
  }

  Collection<Chunk> chunks() {
    DataLayoutMessage message = dataset.getHeader().getMessageOfType(DataLayoutMessage.class);
    if (message instanceof ChunkedDataLayoutMessage old) {
      return old.getBTreeAddress() == UNDEFINED_ADDRESS
          ? List.of()
          : BTreeV1.createDataBTree(storage, old.getBTreeAddress(), largest.length).getChunks();
    }
    ChunkedDataLayoutMessageV4 layout = (ChunkedDataLayoutMessageV4) message;
    long address = layout.getAddress();
    if (address == UNDEFINED_ADDRESS) {
      return List.of();
    }
    DatasetInfo info = new DatasetInfo(chunkBytes, dataset.getDimensionsAsLong(), chunkShape);
    switch (layout.getIndexingType()) {
      case ChunkedDataLayoutMessageV4.SINGLE_CHUNK_INDEX ->
          chunks.addAll(new SingleChunkIndex(layout, info).getAllChunks());
      case ChunkedDataLayoutMessageV4.IMPLICIT_INDEX -> readImplicit(address);
      case ChunkedDataLayoutMessageV4.FIXED_ARRAY_INDEX -> readFixedArray(address);
      case ChunkedDataLayoutMessageV4.EXTENSIBLE_ARRAY_INDEX -> readExtensibleArray(address);
      default -> chunks.addAll(new BTreeIndex(storage, address, info).getAllChunks());
    }
    return chunks;
  }

  private void readImplicit(long address) {
    long count =
        IntStream.range(0, largest.length).mapToLong(this::along).reduce(1, Math::multiplyExact);
    for (long number = 0; number < count; number++) {
      chunks.add(
          new ChunkImpl(address + number * chunkBytes, chunkBytes, corner(number), new BitSet()));
    }
  }

  private void readFixedArray(long address) {
    ByteBuffer header = block(address, "FAHD", 2L + storage.getSizeOfLengths() + offsets);
    entryBytes = Byte.toUnsignedInt(header.get());
    long page = 1L << header.get();
    long count = Utils.readBytesAsUnsignedLong(header, storage.getSizeOfLengths());
    long data = address(header);
    if (data == UNDEFINED_ADDRESS) {
      return;
    }
    long bitmap = count > page ? ceil(ceil(count, page), 8) : 0;
    ByteBuffer block = block(data, "FADB", offsets + (count > page ? bitmap : count * entryBytes));
    skip(block, offsets);
    if (count > page) {
      readPages(data + block.limit(), 0, count, page, block.slice(), 0);
    } else {
      readEntries(block, 0, count);
    }
  }

  private void readExtensibleArray(long address) {
    int lengths = storage.getSizeOfLengths();
    ByteBuffer header = block(address, "EAHD", 6L + 6L * lengths + offsets);
    entryBytes = Byte.toUnsignedInt(header.get());
    int numberBits = header.get();
    int inIndex = Byte.toUnsignedInt(header.get());
    int leastEntries = Byte.toUnsignedInt(header.get());
    int leastBlocks = Byte.toUnsignedInt(header.get());
    long page = 1L << header.get();
    long indexAddress = address(skip(header, 6 * lengths));
    if (indexAddress == UNDEFINED_ADDRESS) {
      return;
    }
    // Level s has 2^⌊s/2⌋ data blocks of 2^⌈s/2⌉ times the least entries. The index block points to
    // those of the first levels itself, and to a secondary block for each later level.
    int levels = 1 + numberBits - Integer.numberOfTrailingZeros(leastEntries);
    int direct = 2 * Integer.numberOfTrailingZeros(leastBlocks);
    long pointers = 2L * (leastBlocks - 1) + levels - direct;
    int start = offsets + (numberBits + 7) / 8;
    ByteBuffer index =
        block(indexAddress, "EAIB", (long) inIndex * entryBytes + (1 + pointers) * offsets);
    readEntries(skip(index, offsets), 0, inIndex);
    long first = inIndex;
    for (int level = 0; level < levels; level++) {
      long blocks = 1L << (level / 2);
      long entries = (long) leastEntries << ((level + 1) / 2);
      long pages = entries > page ? entries / page : 0;
      long secondary = level < direct ? 0 : address(index);
      if (secondary != UNDEFINED_ADDRESS) {
        long bitmapBytes = blocks * ceil(pages, 8);
        ByteBuffer list =
            level < direct
                ? index
                : skip(block(secondary, "EASB", start + bitmapBytes + blocks * offsets), start);
        ByteBuffer bitmap = list.slice();
        skip(list, (int) bitmapBytes);
        for (long b = 0; b < blocks; b++) {
          long data = address(list);
          if (data != UNDEFINED_ADDRESS && pages > 0) {
            readPages(
                data + PREFIX + start + CHECKSUM,
                first + b * entries,
                entries,
                page,
                bitmap,
                b * pages);
          } else if (data != UNDEFINED_ADDRESS) {
            readEntries(
                skip(block(data, "EADB", start + entries * entryBytes), start),
                first + b * entries,
                entries);
          }
        }
      }
      first += blocks * entries;
    }
  }

  /** Reads the pages that a bitmap marks as written, from its bit {@code firstBit} on. */
  private void readPages(
      long address, long first, long count, long page, ByteBuffer bitmap, long firstBit) {
    for (long p = 0; p * page < count; p++) {
      long bit = firstBit + p;
      if ((bitmap.get((int) (bit / 8)) & (0x80 >> (bit % 8))) != 0) {
        long entries = Math.min(page, count - p * page);
        readEntries(
            checked(address + p * (page * entryBytes + CHECKSUM), entries * entryBytes),
            first + p * page,
            entries);
      }
    }
  }

  private void readEntries(ByteBuffer entries, long first, long count) {
    for (long number = first; number < first + count; number++) {
      long address = address(entries);
      int size = chunkBytes;
      BitSet skipped = new BitSet();
      if (entryBytes > offsets) {
        size = Math.toIntExact(Utils.readBytesAsUnsignedLong(entries, entryBytes - offsets - 4));
        skipped = BitSet.valueOf(new long[] {Integer.toUnsignedLong(entries.getInt())});
      }
      if (address != UNDEFINED_ADDRESS) {
        chunks.add(new ChunkImpl(address, size, corner(number), skipped));
      }
    }
  }

  private long[] corner(long number) {
    long[] corner = new long[largest.length];
    long rest = number;
    for (int i = largest.length - 1; i >= 0; i--) {
      int index = slowestFirst[i];
      corner[index] = (i == 0 ? rest : rest % along(index)) * chunkShape[index];
      rest = i == 0 ? 0 : rest / along(index);
    }
    return corner;
  }

  private long along(int index) {
    return ceil(largest[index], chunkShape[index]);
  }

  /**
   * Returns a block that has so many bytes between its prefix and its checksum, after the prefix.
   */
  private ByteBuffer block(long address, String signature, long bytes) {
    ByteBuffer block = checked(address, PREFIX + bytes);
    if (!StandardCharsets.US_ASCII.decode(block.slice(0, 4)).toString().equals(signature)) {
      throw new HdfException("the index of its chunks is damaged");
    }
    return skip(block, PREFIX);
  }

  private ByteBuffer checked(long address, long bytes) {
    ByteBuffer block = storage.readBufferFromAddress(address, Math.toIntExact(bytes + CHECKSUM));
    ChecksumUtils.validateChecksum(block);
    return block.rewind().order(ByteOrder.LITTLE_ENDIAN);
  }

  private long address(ByteBuffer buffer) {
    long address = Utils.readBytesAsUnsignedLong(buffer, offsets);
    return offsets < 8 && address == (1L << (8 * offsets)) - 1 ? UNDEFINED_ADDRESS : address;
  }

  private static ByteBuffer skip(ByteBuffer buffer, int bytes) {
    return buffer.position(buffer.position() + bytes);
  }

  private static long ceil(long count, long each) {
    return (count + each - 1) / each;
  }
}
