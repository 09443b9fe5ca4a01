package org.etmfd.io;

import io.jhdf.ObjectHeader;
import io.jhdf.WritableDatasetImpl;
import io.jhdf.api.Group;
import io.jhdf.object.message.*;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataTypeMessage;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.storage.HdfFileChannel;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.etmfd.grid.Axis;
import org.etmfd.grid.Lattice;
import org.etmfd.monitor.FieldArray;

/**
 * A dataset that is written straight from a field's values. jHDF's own would need a second copy of
 * a 3D field as nested arrays, and makes a system call for every row along the last axis.
 */
final class StreamedDataset extends WritableDatasetImpl {
  private final double[][] values;
  private final DataSpace space;

  StreamedDataset(FieldArray array, int dimensions, Group parent) {
    this(array, shapeOf(array.points(), dimensions), parent);
  }

  private StreamedDataset(FieldArray array, Object shape, Group parent) {
    super(shape, array.name(), parent);
    values = array.values();
    space = DataSpace.fromObject(shape);
    if (!array.unit().isEmpty()) {
      putAttribute("unit", array.unit());
    }
  }

  /** Returns nested arrays with only their first elements, from which jHDF takes type and shape. */
  private static Object shapeOf(Lattice points, int dimensions) {
    if (dimensions == 1) {
      return new double[points.count(Axis.X)];
    }
    if (dimensions == 2) {
      double[][] shape = new double[points.count(Axis.X)][];
      shape[0] = new double[points.count(Axis.Y)];
      return shape;
    }
    double[][][] shape = new double[points.count(Axis.X)][][];
    shape[0] = new double[points.count(Axis.Y)][];
    shape[0][0] = new double[points.count(Axis.Z)];
    return shape;
  }

  @Override
  public long write(HdfFileChannel channel, long position) {
    // The header holds the address of the values that follow it, and its size does not depend on
    // that.
    long start = position + header(position, 0).limit();
    writeFully(channel, header(position, start), position);
    long at = start;
    ByteBuffer block =
        ByteBuffer.allocate((int) Math.min(1 << 20, getSizeInBytes()))
            .order(ByteOrder.nativeOrder());
    for (double[] row : values) {
      for (int from = 0; from < row.length; ) {
        int count = Math.min(row.length - from, block.remaining() / Double.BYTES);
        block.asDoubleBuffer().put(row, from, count);
        block.position(block.position() + count * Double.BYTES);
        from += count;
        if (!block.hasRemaining()) {
          at = writeFully(channel, block.flip(), at);
          block.clear();
        }
      }
    }
    at = writeFully(channel, block.flip(), at);
    channel.position(at);
    return at;
  }

  private ByteBuffer header(long position, long start) {
    List<Message> messages = new ArrayList<>();
    messages.add(DataTypeMessage.create(getDataType()));
    messages.add(DataSpaceMessage.create(space));
    messages.add(FillValueMessage.NO_FILL);
    messages.add(DataLayoutMessage.ContiguousDataLayoutMessage.create(start, getSizeInBytes()));
    messages.add(AttributeInfoMessage.create());
    getAttributes().forEach((name, value) -> messages.add(AttributeMessage.create(name, value)));
    return new ObjectHeader.ObjectHeaderV2(position, messages).toBuffer();
  }

  private static long writeFully(HdfFileChannel channel, ByteBuffer bytes, long position) {
    long at = position;
    while (bytes.hasRemaining()) {
      at += channel.write(bytes, at);
    }
    return at;
  }
}
