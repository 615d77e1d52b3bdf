/** Names the declaration behind a factory, by its command. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Declares {
  String value();
}
