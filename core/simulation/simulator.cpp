#include "simulation/simulator.h"

#include <algorithm>
#include <cassert>
#include <utility>

namespace eonlab {

Simulator::Simulator(const Network& network, Traffic traffic)
    : traffic_(std::move(traffic)), occupancy_(network) {}

[[gnu::flatten]] void Simulator::advance() {
  arrival_ = traffic_.next();
  wait_until(arrival_.time);
  waiting_ = true;
}

void Simulator::wait_until(double time) {
  assert(time >= now_);
  const double same_time = time * (1 + traffic_.rounding());
  for (Departure departure = departures_.next(); departure.time <= same_time;
       departure = departures_.next()) {
    pass_time(std::min(departure.time, time));
    departures_.pop();
    occupancy_.remove(departure.connection);
    note_change(departure.connection);
  }
  pass_time(time);
}

void Simulator::admit(const Connection& connection) {
  const ConnectionId id = occupancy_.add(connection);
  if (static_cast<std::size_t>(id) >= arrivals_.size()) arrivals_.resize(id + 1);
  arrivals_[id] = arrival_;
  departures_.push({arrival_.time + arrival_.holding, id});
  note_change(id);
}

std::vector<ConnectionId> Simulator::live() const {
  std::vector<ConnectionId> ids = departures_.connections();
  std::sort(ids.begin(), ids.end(), [this](ConnectionId a, ConnectionId b) {
    return std::pair(arrivals_[a].index, a) < std::pair(arrivals_[b].index, b);
  });
  return ids;
}

void Simulator::reset_slot_time() {
  slot_time_ = {};
  if (link_time_) link_time_->reset(now_);
}

void Simulator::time_each_link() {
  assert(departures_.empty());
  link_time_.emplace(occupancy_.network().graph().links());
}

std::vector<double> Simulator::link_time() const {
  return link_time_ ? link_time_->until(now_) : std::vector<double>();
}

// A connection that has left keeps its paths until its id is used again.
void Simulator::note_change(ConnectionId id) {
  if (link_time_) link_time_->changed(occupancy_.connection(id), occupancy_.spectra(), now_);
}

void Simulator::pass_time(double until) {
  const double elapsed = until - now_;
  slot_time_.time += elapsed;
  slot_time_.taken += elapsed * static_cast<double>(occupancy_.taken_slots());
  slot_time_.working += elapsed * static_cast<double>(occupancy_.working_slots());
  now_ = until;
}

}  // namespace eonlab
