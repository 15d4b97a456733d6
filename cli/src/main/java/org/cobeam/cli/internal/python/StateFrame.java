package org.cobeam.cli.internal.python;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.cobeam.mac.CellState;
import org.cobeam.mac.UserState;
import org.cobeam.mac.trace.PacketEvent;
import org.cobeam.scenario.spi.drop.DropRun;

/**
 * What Python sees of one slot, as doubles: the time in nanoseconds, then [row][user]. The rows are those of {@link
 * Row}, and then each subband's rate in bit/s.
 */
final class StateFrame {
    /** The same list, in the same order, is in {@code _state.py}. The last four count since the last frame. */
    private enum Row {
        CELL,
        PRESENT,
        HAS_DATA,
        QUEUED_BYTES,
        HEAD_OF_LINE_DELAY_NS,
        SINCE_SERVED_NS,
        AVERAGE_BPS,
        FAIR_WEIGHT,
        DELIVERED_BYTES,
        DELIVERED_PACKETS,
        DROPPED_PACKETS,
        DELAY_SUM_NS
    }

    private static final int FIRST_RATE_ROW = Row.values().length;

    private final DropRun network;
    private final int users;
    private final int subbands;
    private final double[] values;
    private final ByteBuffer frame;
    private final DoubleBuffer body;

    StateFrame(DropRun network, int subbands) {
        this.network = network;
        this.subbands = subbands;
        users = network.users();
        values = new double[1 + (FIRST_RATE_ROW + subbands) * users];
        frame = FramePipe.frame(FramePipe.Kind.STATE, values.length * Double.BYTES);
        body = frame.asDoubleBuffer();
    }

    void count(PacketEvent packet) {
        if (packet.outcome() == PacketEvent.Outcome.DELIVERED) {
            values[at(Row.DELIVERED_BYTES, packet.user())] += packet.sizeBytes();
            values[at(Row.DELIVERED_PACKETS, packet.user())]++;
            values[at(Row.DELAY_SUM_NS, packet.user())] += (double) (packet.timeNs() - packet.arrivalNs());
        } else {
            values[at(Row.DROPPED_PACKETS, packet.user())]++;
        }
    }

    /** Returns the frame of a slot, and starts the counts anew. After the last slot, there are no cells to give. */
    ByteBuffer take(
            long nowNs, List<? extends CellState> cells, List<? extends UserState> states, IntPredicate absent) {
        values[0] = (double) nowNs;
        for (int id = 0; id < users; id++) {
            UserState user = states.get(id);
            values[at(Row.CELL, id)] = network.servingCell(id);
            boolean present = !absent.test(id);
            values[at(Row.PRESENT, id)] = present ? 1 : 0;
            values[at(Row.HAS_DATA, id)] = cells.isEmpty() && user.queuedBytes() > 0 ? 1 : 0;
            values[at(Row.QUEUED_BYTES, id)] = (double) user.queuedBytes();
            values[at(Row.HEAD_OF_LINE_DELAY_NS, id)] = (double) user.headOfLineDelayNs();
            values[at(Row.SINCE_SERVED_NS, id)] = (double) user.sinceServedNs();
            values[at(Row.AVERAGE_BPS, id)] = user.averageBps();
            values[at(Row.FAIR_WEIGHT, id)] = user.fairWeight();
            for (int subband = 0; subband < subbands; subband++) {
                values[1 + (FIRST_RATE_ROW + subband) * users + id] = present ? user.rateBps(subband) : 0;
            }
        }
        for (CellState cell : cells) {
            for (UserState user : cell.users()) {
                values[at(Row.HAS_DATA, user.id())] = 1;
            }
        }
        body.put(0, values);
        Arrays.fill(values, at(Row.DELIVERED_BYTES, 0), at(Row.DELAY_SUM_NS, users), 0);
        return frame;
    }

    @SuppressWarnings("EnumOrdinal") // The order is the protocol, and both sides ship together.
    private int at(Row row, int user) {
        return 1 + row.ordinal() * users + user;
    }
}
