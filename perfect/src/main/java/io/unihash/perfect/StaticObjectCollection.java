package io.unihash.perfect;

import it.unimi.dsi.fastutil.objects.ObjectCollection;
import it.unimi.dsi.fastutil.objects.ObjectIterator;
import it.unimi.dsi.fastutil.objects.ObjectIterators;
import it.unimi.dsi.fastutil.objects.ObjectSpliterator;
import it.unimi.dsi.fastutil.objects.ObjectSpliterators;

/**
 * A static collection of objects in fastutil's types, for the views of primitive maps. It stands
 * apart from its superclass so that the object maps never load fastutil.
 */
abstract class StaticObjectCollection<E> extends StaticCollection<E>
    implements ObjectCollection<E> {
  @Override
  public ObjectIterator<E> iterator() {
    return ObjectIterators.asObjectIterator(super.iterator());
  }

  @Override
  public ObjectSpliterator<E> spliterator() {
    return ObjectSpliterators.asObjectSpliterator(super.spliterator());
  }
}
