package org.cobeam.examples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.cobeam.core.spi.Seam;
import org.cobeam.phy.spi.sums.RowSums;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> ORDER =
            List.of("core", "config", "phy", "mac", "scenario", "campaign", "swans", "validation", "cli");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.cobeam");

    @Test
    void aModuleUsesOnlyThoseBeforeIt() {
        List<String> packages =
                ORDER.stream().map(name -> "org.cobeam." + name + "..").toList();
        noClasses()
                .should()
                .resideOutsideOfPackages(packages.toArray(String[]::new))
                .check(PRODUCT);
        for (int i = 0; i < packages.size() - 1; i++) {
            String[] later = packages.subList(i + 1, packages.size()).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(packages.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(PRODUCT);
        }
    }

    @Test
    void theRadioAndTheConfigurationDoNotKnowEachOther() {
        noClasses()
                .that()
                .resideInAnyPackage("org.cobeam.phy..", "org.cobeam.mac..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.cobeam.config..")
                .check(PRODUCT);
    }

    @Test
    void noModuleReachesIntoAnothersInternals() {
        for (String module : ORDER) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage("org.cobeam." + module + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage("org.cobeam." + module + ".internal..")
                    .check(PRODUCT);
        }
    }

    /** Reads the sources, to cover what is not on this class path: tests, examples and the Spark module. */
    @Test
    void noSourceFileNamesAnotherModulesInternals() throws IOException {
        Pattern internal = Pattern.compile("org\\.cobeam\\.(\\w+)\\.internal\\b");
        List<String> offences = new ArrayList<>();
        for (Path file : sources()) {
            String path = file.toString().replace(File.separatorChar, '/');
            internal.matcher(Files.readString(file))
                    .results()
                    .filter(use -> !path.contains("/org/cobeam/" + use.group(1) + "/"))
                    .forEach(use -> offences.add(path + ": " + use.group()));
        }
        assertThat(offences).isEmpty();
    }

    @Test
    void packagesFormNoCycle() {
        SlicesRuleDefinition.slices()
                .matching("org.cobeam.(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void noTwoClassesShareAName() throws IOException {
        assertThat(sources().stream()
                        .filter(file ->
                                file.toString().contains(Path.of("src", "main").toString()))
                        .map(file -> file.getFileName().toString())
                        .filter(name -> !name.equals("package-info.java")))
                .hasSizeGreaterThan(300)
                .doesNotHaveDuplicates();
    }

    @Test
    void wiringNamesNoImplementationOfASeam() {
        List<JavaClass> seams = PRODUCT.stream()
                .filter(type -> type.isAnnotatedWith(Seam.class))
                .toList();
        assertThat(seams).hasSizeGreaterThanOrEqualTo(5);
        for (JavaClass seam : seams) {
            noClasses()
                    .that()
                    .resideInAPackage("..wiring")
                    .should()
                    .dependOnClassesThat()
                    .implement(seam.getName())
                    .check(PRODUCT);
        }
    }

    private static List<Path> sources() throws IOException {
        Path root = Path.of(System.getProperty("cobeam.root"));
        List<Path> sources = new ArrayList<>();
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return folder.endsWith("target") || folder.endsWith(".git")
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (file.toString().endsWith(".java")) {
                    sources.add(file);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return sources;
    }

    @Test
    void onlyTheCommandLineParsesArgumentsAndOnlySetUpUsesGuice() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.cobeam.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackages("org.cobeam.scenario..", "org.cobeam.config..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.inject..")
                .check(PRODUCT);
    }

    @Test
    void staticFieldsAreFinal() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .beFinal()
                .check(PRODUCT);
    }

    /** Arrays are allowed as lookup tables, where other packages cannot reach them. */
    @Test
    void staticFieldsHoldNoMutableContainer() throws IllegalAccessException {
        // Loads the module that the vector code's fields come from.
        RowSums.forAntennas(Integer.MAX_VALUE);
        List<String> mutable = new ArrayList<>();
        for (JavaClass type : PRODUCT) {
            for (JavaField declared : type.getFields()) {
                Set<JavaModifier> modifiers = declared.getModifiers();
                if (!modifiers.contains(JavaModifier.STATIC) || modifiers.contains(JavaModifier.SYNTHETIC)) {
                    continue;
                }
                Field field = declared.reflect();
                field.setAccessible(true);
                Object value = field.get(null);
                if (isMutable(value) || (field.getType().isArray() && modifiers.contains(JavaModifier.PUBLIC))) {
                    mutable.add(declared.getFullName());
                }
            }
        }
        assertThat(mutable).isEmpty();
    }

    private static boolean isMutable(Object value) {
        String name = value.getClass().getName();
        boolean container = value instanceof Collection<?> || value instanceof Map<?, ?>;
        return container
                ? !name.matches(".*(Immutable|Unmodifiable|Empty|Singleton).*")
                : name.matches(".*(\\.atomic\\.|ThreadLocal|Random$|RandomStream|StringBuilder).*");
    }
}
