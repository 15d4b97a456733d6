package org.cobeam.validation.internal.paper;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Rates;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.SnrAxis;

/** A scenario of examples/paper, which the build packages beside this class. */
record PaperFile(String name) {
    String text() {
        try (InputStream in = Objects.requireNonNull(PaperFile.class.getResourceAsStream(name + ".yaml"), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Rates run(Lab lab, SnrAxis axis) {
        return lab.rates(text(), axis);
    }

    void addTo(Section section) {
        section.scenario("examples/paper/" + name + ".yaml", text());
    }
}
