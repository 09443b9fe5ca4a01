package org.etmfd.io.internal.gridded;

import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.FilterManager;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decodes the chunks of a dataset and puts them in their places. jHDF's own assembly ignores the
 * filters that a chunk skipped, its checksum, and the fill value.
 */
final class Hdf5Chunks {
  private static final int SHUFFLE = 2;
  private static final int FLETCHER = 3;

  /** Also deflate, LZF, LZ4 and bitshuffle. */
  private static final Set<Integer> SUPPORTED = Set.of(SHUFFLE, FLETCHER, 1, 32000, 32004, 32008);

  private static final Map<Integer, String> UNSUPPORTED =
      Map.of(4, "szip", 5, "nbit", 6, "scaleoffset", 307, "bzip2", 32001, "blosc", 32015, "zstd");

  private final HdfBackingStorage storage;
  private final ChunkedDatasetBase dataset;
  private final ElementType type;
  private final long[] shape;
  private final int[] chunkShape;
  private final List<FilterInfo> filters;

  Hdf5Chunks(HdfBackingStorage storage, StoredArray array, ChunkedDatasetBase dataset) {
    this.storage = storage;
    this.dataset = dataset;
    type = array.type();
    shape = array.shape();
    chunkShape = dataset.getChunkDimensions();
    filters =
        dataset.getHeader().getMessagesOfType(FilterPipelineMessage.class).stream()
            .flatMap(message -> message.getFilters().stream())
            .toList();
    for (FilterInfo filter : filters) {
      if (!SUPPORTED.contains(filter.getId())) {
        throw array.refusal(
            "is stored with the filter "
                + UNSUPPORTED.getOrDefault(filter.getId(), filter.getId() + " " + filter.getName())
                + ", which is not supported",
            Hdf5ArrayFile.REWRITE + "; gzip and LZF are supported");
      }
    }
  }

  /** Overwrites the elements that a chunk holds. */
  void readInto(double[] values) {
    int bytes = Arrays.stream(chunkShape).reduce(type.bytes(), Math::multiplyExact);
    for (Chunk chunk : new Hdf5ChunkIndex(storage, dataset, bytes).chunks()) {
      long[] corner = chunk.getChunkOffset();
      byte[] decoded = decode(chunk);
      if (decoded.length < bytes) {
        throw new HdfException("the chunk at " + Arrays.toString(corner) + " is too short");
      }
      copy(ByteBuffer.wrap(decoded), corner, 0, 0, 0, values);
    }
  }

  private void copy(
      ByteBuffer chunk, long[] corner, int index, int from, long to, double[] values) {
    if (index == shape.length) {
      values[(int) to] = type.read(chunk.position(from * type.bytes()));
      return;
    }
    for (int i = 0; i < chunkShape[index] && corner[index] + i < shape[index]; i++) {
      copy(
          chunk,
          corner,
          index + 1,
          from * chunkShape[index] + i,
          to * shape[index] + corner[index] + i,
          values);
    }
  }

  private byte[] decode(Chunk chunk) {
    ByteBuffer stored = storage.readBufferFromAddress(chunk.getAddress(), chunk.getSize());
    byte[] bytes = new byte[chunk.getSize()];
    stored.get(bytes);
    for (int f = filters.size() - 1; f >= 0; f--) {
      FilterInfo filter = filters.get(f);
      if (!chunk.getFilterMask().get(f)) {
        bytes =
            switch (filter.getId()) {
              case SHUFFLE -> unshuffled(bytes, filter.getData()[0]);
              case FLETCHER -> checked(bytes);
              default -> FilterManager.getPipeline(List.of(filter)).decode(bytes);
            };
      }
    }
    return bytes;
  }

  /** Bytes beyond the last whole element, as of a checksum, stay where they are. */
  private static byte[] unshuffled(byte[] bytes, int size) {
    byte[] plain = bytes.clone();
    int count = bytes.length / size;
    for (int place = 0; place < size; place++) {
      for (int i = 0; i < count; i++) {
        plain[i * size + place] = bytes[place * count + i];
      }
    }
    return plain;
  }

  /** Checks the Fletcher-32 sum at the end, and takes it off. */
  private static byte[] checked(byte[] bytes) {
    int length = bytes.length - 4;
    int low = 0;
    int high = 0;
    for (int i = 0; i < length; i += 2) {
      low = (low + ((bytes[i] & 0xff) << 8) + (i + 1 < length ? bytes[i + 1] & 0xff : 0)) % 0xffff;
      high = (high + low) % 0xffff;
    }
    int sum = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(length);
    if ((sum & 0xffff) % 0xffff != low || (sum >>> 16) % 0xffff != high) {
      throw new HdfException("a chunk fails its checksum");
    }
    return Arrays.copyOf(bytes, length);
  }
}
