package org.cobeam.cli.internal.python;

import java.io.BufferedInputStream;
import java.io.BufferedWriter;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Frames to and from Python: the kind's ordinal, the body's length, and the body. Numbers are little-endian. */
final class FramePipe {
    /** The same list, in the same order, is in {@code _bridge.py}. */
    enum Kind {
        /** From Python, first: {@link TextPairs}. */
        REQUEST,
        /** From Python: a {@link DecisionFrame}. */
        DECISION,
        /** From Python: the drop of the next episode, as a long. */
        RESET,
        /** A piece of the command's results, as text. */
        OUT,
        /** A piece of the command's messages, as text. */
        ERR,
        /** A warning or a remark, as text. */
        NOTE,
        /** The work done and all the work, as two longs. */
        PROGRESS,
        /** What all episodes have in common, as {@link TextPairs}. */
        SHAPE,
        /** What holds for one drop, before its first state, as {@link TextPairs}. */
        DROP,
        /** A {@link StateFrame}. */
        STATE,
        /** An episode's results, before its last state, as {@link TextPairs}. */
        METRICS,
        /** The exit code, as an int; the last frame. */
        EXIT
    }

    record Frame(Kind kind, ByteBuffer body) {}

    private static final int HEADER_BYTES = 2 * Integer.BYTES;

    private final DataInputStream in;
    private final OutputStream out;

    FramePipe(InputStream in, OutputStream out) {
        this.in = new DataInputStream(new BufferedInputStream(in));
        this.out = out;
    }

    /** Returns a buffer that holds a header, and is ready for the body. */
    @SuppressWarnings("EnumOrdinal") // The order is the protocol, and both sides ship together.
    static ByteBuffer frame(Kind kind, int bodyBytes) {
        return ByteBuffer.allocate(HEADER_BYTES + bodyBytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(kind.ordinal())
                .putInt(bodyBytes);
    }

    /** Sends a buffer from {@link #frame} in one write, which wakes Python only once. */
    synchronized void send(ByteBuffer frame) {
        try {
            out.write(frame.array(), frame.arrayOffset(), frame.capacity());
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException("Python has stopped listening", e);
        }
    }

    void send(Kind kind, byte[] body) {
        send(frame(kind, body.length).put(body));
    }

    void send(Kind kind, String text) {
        send(kind, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns a stream whose text arrives in frames of one kind. */
    Writer writer(Kind kind) {
        OutputStream frames = new OutputStream() {
            @Override
            public void write(int oneByte) {
                send(kind, new byte[] {(byte) oneByte});
            }

            @Override
            public void write(byte[] bytes, int from, int length) {
                send(frame(kind, length).put(bytes, from, length));
            }
        };
        return new BufferedWriter(new OutputStreamWriter(frames, StandardCharsets.UTF_8));
    }

    Frame receive() {
        try {
            Kind kind = Kind.values()[Integer.reverseBytes(in.readInt())];
            byte[] body = new byte[Integer.reverseBytes(in.readInt())];
            in.readFully(body);
            return new Frame(kind, ByteBuffer.wrap(body).order(ByteOrder.LITTLE_ENDIAN));
        } catch (IOException e) {
            throw new UncheckedIOException("Python has stopped sending", e);
        }
    }
}
