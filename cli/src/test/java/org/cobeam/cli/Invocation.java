package org.cobeam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** One command, run in this JVM. */
record Invocation(int exit, String out, String err) {
    static Invocation of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(args).map(Object::toString).toArray(String[]::new);
        int exit = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
        return new Invocation(exit, out.toString(), err.toString());
    }

    Invocation succeeded() {
        assertThat(exit).as(err).isZero();
        return this;
    }

    /** Bad input gives exit 2, no result, and one line without a stack trace. */
    void refusedWith(String... parts) {
        assertThat(exit).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).contains(parts).hasLineCount(1).doesNotContain("Exception");
    }
}
