package org.cobeam.campaign.spi;

/** A drop ended in an exception, which is the cause. Users receive it as a {@code DropFailedException}. */
public final class DropFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int point;
    private final long drop;

    public DropFailure(String message, int point, long drop, Throwable cause) {
        super(message, cause);
        this.point = point;
        this.drop = drop;
    }

    public int point() {
        return point;
    }

    public long drop() {
        return drop;
    }
}
