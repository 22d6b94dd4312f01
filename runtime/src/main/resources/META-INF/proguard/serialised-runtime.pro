# Rules for ProGuard. No class of an application needs to be kept.

# Only compilers read these annotations, so applications need not have them.
-dontwarn org.jspecify.annotations.**

# ProGuard does not know that a handle can be called with any signature.
-dontwarn java.lang.invoke.MethodHandle
-dontwarn java.lang.invoke.VarHandle
