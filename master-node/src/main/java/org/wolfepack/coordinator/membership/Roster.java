package org.wolfepack.coordinator.membership;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wolfepack.protocol.Order;

/** Who takes part, and who has a thread free. */
public final class Roster {
  private final List<Member> everyone = new ArrayList<>();
  private final Map<Integer, Member> present = new LinkedHashMap<>();

  /** In the order of who has waited longest, which spreads work evenly. */
  private final Set<Member> free = new LinkedHashSet<>();

  private long lastTask;

  public void add(Member member) {
    everyone.add(member);
    present.put(member.id, member);
    if (member.freeThreads() > 0) free.add(member);
  }

  public void remove(Member member) {
    present.remove(member.id);
    free.remove(member);
    member.disconnect();
  }

  /** Null if it has left, so that its late messages are ignored. */
  public @Nullable Member find(int id) {
    return present.get(id);
  }

  public List<Member> everyone() {
    return everyone;
  }

  public Collection<Member> present() {
    return present.values();
  }

  public Collection<Member> free() {
    return free;
  }

  public int remoteCount() {
    return present.size() - (present.containsKey(Input.LOCAL) ? 1 : 0);
  }

  public int threads() {
    return present.values().stream().mapToInt(member -> member.threads).sum();
  }

  public long newTask() {
    return ++lastTask;
  }

  public void occupy(Member member) {
    member.running++;
    free.remove(member);
    if (member.freeThreads() > 0) free.add(member);
  }

  public void release(Member member) {
    member.running--;
    if (present.containsKey(member.id) && member.freeThreads() > 0) free.add(member);
  }

  public void lend(Member member, int threads) {
    member.threads = threads;
    member.send(new Order.Share(threads));
    if (member.freeThreads() > 0) free.add(member);
    else free.remove(member);
  }
}
