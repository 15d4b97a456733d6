package org.cobeam.swans.internal;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Reduces a class file to its supertypes and members. That is all that JiST's rewriter needs of a class that it leaves
 * alone, and it can parse that much of any JDK's classes. Outlines are never loaded.
 */
final class Outline extends ClassVisitor {
    private static final int MAJOR_VERSION_OFFSET = 6;

    private final ClassWriter writer = new ClassWriter(0);

    private Outline() {
        super(Opcodes.ASM9);
    }

    static byte[] of(byte[] classFile) {
        // ASM refuses versions later than its own, though it skips all that they could add.
        byte[] readable = classFile.clone();
        ByteBuffer.wrap(readable).putShort(MAJOR_VERSION_OFFSET, (short) Opcodes.V17);
        Outline outline = new Outline();
        new ClassReader(readable).accept(outline, ClassReader.SKIP_CODE);
        return outline.writer.toByteArray();
    }

    static byte[] empty(String className) {
        Outline outline = new Outline();
        outline.visit(0, Opcodes.ACC_PUBLIC, className.replace('.', '/'), null, "java/lang/Object", null);
        return outline.writer.toByteArray();
    }

    @Override
    public void visit(
            int version,
            int access,
            String name,
            @Nullable String signature,
            @Nullable String superName,
            String @Nullable [] interfaces) {
        writer.visit(Opcodes.V1_5, access & ~Opcodes.ACC_RECORD, name, null, superName, interfaces);
    }

    @Override
    public @Nullable FieldVisitor visitField(
            int access, String name, String descriptor, @Nullable String signature, @Nullable Object value) {
        writer.visitField(access, name, descriptor, null, null);
        return null;
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        writer.visitMethod(access, name, descriptor, null, exceptions);
        return null;
    }
}
