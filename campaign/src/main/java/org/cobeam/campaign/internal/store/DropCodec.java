package org.cobeam.campaign.internal.store;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.cobeam.core.spi.Distribution.Bin;
import org.cobeam.core.spi.DropResult;
import org.cobeam.core.spi.DropResult.Half;
import org.cobeam.core.spi.DropResult.Percentile;
import org.cobeam.core.spi.DropResult.Turn;

/** The outcome of a packet-level drop as compressed bytes, exact to the last bit. */
public final class DropCodec {
    private DropCodec() {}

    /** Encodes a result. Only the first drop's timeline is ever shown, so the others may be left out. */
    public static byte[] encode(DropResult result, boolean withTimeline) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
            Lists.writeMap(out, result.values(), out::writeDouble);
            Lists.writeMap(
                    out,
                    result.distributions(),
                    bins -> Lists.write(out, bins, bin -> {
                        out.writeDouble(bin.value());
                        out.writeLong(bin.count());
                    }));
            Lists.write(out, result.percentiles(), percentile -> {
                out.writeUTF(percentile.metric());
                out.writeUTF(percentile.distribution());
                out.writeDouble(percentile.percent());
            });
            Lists.write(out, result.users(), user -> Lists.writeMap(out, user, out::writeDouble));
            Lists.write(out, withTimeline ? result.timeline() : List.<Turn>of(), turn -> {
                out.writeDouble(turn.timeMs());
                out.writeInt(turn.cell());
                out.writeInt(turn.user());
                out.writeBoolean(turn.muted());
            });
            Lists.write(out, result.userClasses(), out::writeUTF);
            Lists.write(out, result.halves(), half -> {
                out.writeDouble(half.offeredBytes());
                out.writeDouble(half.offeredSquares());
                out.writeDouble(half.sentBytes());
                out.writeDouble(half.meanBacklogBytes());
            });
        }
        return bytes.toByteArray();
    }

    public static DropResult decode(byte[] bytes) throws IOException {
        try (DataInputStream in = new DataInputStream(
                new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(bytes))))) {
            return new DropResult(
                    Lists.readMap(in, in::readDouble),
                    Lists.readMap(in, () -> Lists.read(in, () -> new Bin(in.readDouble(), in.readLong()))),
                    Lists.read(in, () -> new Percentile(in.readUTF(), in.readUTF(), in.readDouble())),
                    Lists.read(in, () -> Lists.readMap(in, in::readDouble)),
                    Lists.read(in, () -> new Turn(in.readDouble(), in.readInt(), in.readInt(), in.readBoolean())),
                    sinceFormat2(in, () -> in.readUTF()),
                    sinceFormat2(
                            in, () -> new Half(in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble())));
        }
    }

    /** Reads a list that the records of format 1 end before. */
    private static <T> List<T> sinceFormat2(DataInputStream in, Lists.ItemReader<T> reader) throws IOException {
        in.mark(1);
        if (in.read() < 0) {
            return List.of();
        }
        in.reset();
        return Lists.read(in, reader);
    }
}
