package org.cobeam.swans.internal;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Adjusts three things in JiST's runtime as it is loaded, in memory only. Its scheduler and rewriting stay as they are.
 *
 * <ul>
 *   <li>Where it would use the system class loader, it uses the {@link JistLoader} that holds it.
 *   <li>Its rewriter asks that loader which classes to leave alone, in place of a list from 2005.
 *   <li>Its controller keeps an exception from the simulation for us, where it would print and forget it.
 * </ul>
 */
final class RuntimePatch extends ClassVisitor {
    private static final String LOADER = "java/lang/ClassLoader";
    private static final String GIVES_LOADER = "()L" + LOADER + ";";
    private static final String REWRITER = "jist.runtime.Rewriter";
    private static final String CONTROLLER = "jist.runtime.Controller";
    private static final Set<String> PATCHED = Set.of(REWRITER, CONTROLLER, "jist.runtime.Util");

    private final String className;

    private RuntimePatch(String className, ClassVisitor next) {
        super(Opcodes.ASM9, next);
        this.className = className;
    }

    static byte[] apply(String className, byte[] classFile) {
        if (!PATCHED.contains(className)) {
            return classFile;
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        try {
            new ClassReader(classFile).accept(new RuntimePatch(className, writer), 0);
        } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            throw new ClassFormatError(className + " cannot be read");
        }
        return writer.toByteArray();
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        MethodVisitor method = super.visitMethod(access, name, descriptor, signature, exceptions);
        if (className.equals(REWRITER) && name.equals("isIgnored")) {
            askParent(method);
            return null;
        }
        return new Body(method, className.equals(CONTROLLER) && name.equals("run"));
    }

    /** Writes {@code return ((Predicate) getParent()).test(name)}. */
    private static void askParent(MethodVisitor method) {
        String predicate = "java/util/function/Predicate";
        method.visitCode();
        method.visitVarInsn(Opcodes.ALOAD, 0);
        method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, LOADER, "getParent", GIVES_LOADER, false);
        method.visitTypeInsn(Opcodes.CHECKCAST, predicate);
        method.visitVarInsn(Opcodes.ALOAD, 1);
        method.visitMethodInsn(Opcodes.INVOKEINTERFACE, predicate, "test", "(Ljava/lang/Object;)Z", true);
        method.visitInsn(Opcodes.IRETURN);
        method.visitMaxs(0, 0);
        method.visitEnd();
    }

    private final class Body extends MethodVisitor {
        private final boolean eventLoop;

        Body(MethodVisitor next, boolean eventLoop) {
            super(Opcodes.ASM9, next);
            this.eventLoop = eventLoop;
        }

        @Override
        public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
            // The next handler takes any Throwable, and stores it for Controller.reset().
            if (!(eventLoop && "jist/runtime/JistException".equals(type))) {
                super.visitTryCatchBlock(start, end, handler, type);
            }
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            if (owner.equals(LOADER) && name.equals("getSystemClassLoader")) {
                pushOwnLoader();
            } else if (owner.equals(LOADER) && name.equals("<init>") && descriptor.equals("()V")) {
                pushOwnLoader();
                super.visitMethodInsn(opcode, owner, name, "(L" + LOADER + ";)V", false);
            } else {
                super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
            }
        }

        /** Class files from Java 1.4 have no class constants. */
        private void pushOwnLoader() {
            String type = "java/lang/Class";
            super.visitLdcInsn(className);
            super.visitMethodInsn(Opcodes.INVOKESTATIC, type, "forName", "(Ljava/lang/String;)L" + type + ";", false);
            super.visitMethodInsn(Opcodes.INVOKEVIRTUAL, type, "getClassLoader", GIVES_LOADER, false);
        }
    }
}
