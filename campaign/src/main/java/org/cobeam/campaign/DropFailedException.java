package org.cobeam.campaign;

/** A drop ended in an exception, which is the cause. {@link Campaign#only} runs that drop again alone. */
public final class DropFailedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int point;
    private final long drop;

    /** Reports a failure at a sweep point and a drop, both counted from 0. */
    public DropFailedException(String message, int point, long drop, Throwable cause) {
        super(message, cause);
        this.point = point;
        this.drop = drop;
    }

    /** Returns the sweep point's number, from 0. */
    public int point() {
        return point;
    }

    /** Returns the drop's number, from 0. */
    public long drop() {
        return drop;
    }
}
