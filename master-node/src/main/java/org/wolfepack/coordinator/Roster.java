package org.wolfepack.coordinator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Who takes part, and who has a thread free. */
final class Roster {
  private final List<Member> everyone = new ArrayList<>();
  private final Map<Integer, Member> present = new LinkedHashMap<>();

  /** In the order of who has waited longest, which spreads work evenly. */
  private final Set<Member> free = new LinkedHashSet<>();

  private long lastTask;

  void add(Member member) {
    everyone.add(member);
    present.put(member.id, member);
    free.add(member);
  }

  void remove(Member member) {
    present.remove(member.id);
    free.remove(member);
    member.disconnect();
  }

  /** Null if it has left, so that its late messages are ignored. */
  @Nullable Member find(int id) {
    return present.get(id);
  }

  List<Member> everyone() {
    return everyone;
  }

  Collection<Member> present() {
    return present.values();
  }

  Collection<Member> free() {
    return free;
  }

  int remoteCount() {
    return present.size() - (present.containsKey(Input.LOCAL) ? 1 : 0);
  }

  long newTask() {
    return ++lastTask;
  }

  void occupy(Member member) {
    member.running++;
    free.remove(member);
    if (member.freeThreads() > 0) free.add(member);
  }

  void release(Member member) {
    member.running--;
    if (present.containsKey(member.id)) free.add(member);
  }
}
