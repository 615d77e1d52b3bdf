package org.knime.core.node.workflow;

public abstract class VariableType<T> {
  public static final class BooleanType extends VariableType<Boolean> {
    public static BooleanType INSTANCE;
  }

  public static final class IntType extends VariableType<Integer> {
    public static IntType INSTANCE;
  }

  public static final class LongType extends VariableType<Long> {
    public static LongType INSTANCE;
  }

  public static final class DoubleType extends VariableType<Double> {
    public static DoubleType INSTANCE;
  }

  public static final class StringType extends VariableType<String> {
    public static StringType INSTANCE;
  }

  public static final class StringArrayType extends VariableType<String[]> {
    public static StringArrayType INSTANCE;
  }
}
