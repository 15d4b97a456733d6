package org.cobeam.core;

/** A mistake in what the user supplied. The command line prints its message, without a stack trace, and exits 2. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String key;

    /** Reports a mistake whose message names the place and the cause. */
    public InputException(String message) {
        this("", message);
    }

    /**
     * Reports a mistake in a scenario key; the scenario reader adds the file, the line and the key.
     *
     * @param key a dotted key: relative to the component when its constructor throws, otherwise from the top level
     */
    public InputException(String key, String message) {
        super(message);
        this.key = key;
    }

    /** Returns the scenario key at fault, or an empty text if the message already names the place. */
    public String key() {
        return key;
    }
}
