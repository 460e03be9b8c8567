#include "formats/topology/junctions.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "formats/topology/listing.h"
#include "formats/topology/ranges.h"

namespace eonlab {
namespace {

using Neighbours = std::vector<std::vector<NodeId>>;

/// About 10 cm: positions are rounded to it, and are the same place within it.
constexpr double steps_per_degree = 1e6;

/// Nodes off the globe that are linked to each other, and the nodes on it that they lead to.
class Junctions {
 public:
  Junctions(const Topology& topology, const Neighbours& neighbours, NodeId first)
      : neighbours_(neighbours), loose_{first}, x_(neighbours.size()), y_(neighbours.size()) {
    std::vector<bool> seen(neighbours.size());
    seen[first] = true;
    for (std::size_t i = 0; i < loose_.size(); ++i) {
      for (const NodeId next : neighbours[loose_[i]]) {
        if (seen[next]) continue;
        seen[next] = true;
        const std::optional<Position>& at = topology.nodes[next].position;
        if (!at || !at->geographic) {
          loose_.push_back(next);
          continue;
        }
        // The short way round may cross the date line.
        meridian_ = meridian_.value_or(at->x);
        x_[next] = at->x - 360 * std::round((at->x - *meridian_) / 360);
        y_[next] = at->y;
      }
    }
    if (!meridian_) return;
    balance(x_);
    balance(y_);
  }

  [[nodiscard]] const std::vector<NodeId>& nodes() const { return loose_; }

  /// Nothing for a dead end, which comes to rest on its neighbour.
  [[nodiscard]] std::optional<Position> position(NodeId node) const {
    const bool between =
        std::any_of(neighbours_[node].begin(), neighbours_[node].end(), [&](NodeId next) {
          return (std::abs(x_[next] - x_[node]) + std::abs(y_[next] - y_[node])) *
                     steps_per_degree >
                 1;
        });
    if (!between) return std::nullopt;
    const auto rounded = [](double degrees) {
      return std::round(degrees * steps_per_degree) / steps_per_degree + 0.0;
    };
    const double lon = x_[node] - 360 * std::round(x_[node] / 360);
    return Position{rounded(lon), rounded(y_[node]), true};
  }

 private:
  /// By how much `node` is above its neighbours, in sum.
  [[nodiscard]] double excess(const std::vector<double>& values, NodeId node) const {
    double sum = 0;
    for (const NodeId next : neighbours_[node]) sum += values[node] - values[next];
    return sum;
  }

  /// Brings every loose node's excess to zero by conjugate gradients, which take about one round a
  /// node where plain averaging would take their square.
  void balance(std::vector<double>& values) const {
    std::vector<double> error(values.size());
    std::vector<double> direction(values.size());
    double last_squares = 1;
    for (const NodeId node : loose_) error[node] = excess(values, node);
    for (std::size_t round = 0; round < 2 * loose_.size() + 10; ++round) {
      double squares = 0;
      for (const NodeId node : loose_) squares += error[node] * error[node];
      if (squares < 1e-26) return;
      for (const NodeId node : loose_) {
        direction[node] = direction[node] * (squares / last_squares) - error[node];
      }
      double curvature = 0;
      for (const NodeId node : loose_) curvature += direction[node] * excess(direction, node);
      for (const NodeId node : loose_) {
        values[node] += squares / curvature * direction[node];
        error[node] += squares / curvature * excess(direction, node);
      }
      last_squares = squares;
    }
  }

  const Neighbours& neighbours_;
  std::vector<NodeId> loose_;
  std::vector<double> x_, y_;
  std::optional<double> meridian_;
};

}  // namespace

void place_junctions(Topology& topology, std::vector<std::string>& notes) {
  Neighbours neighbours(topology.nodes.size());
  std::vector<bool> wanted(topology.nodes.size());
  for (const Link& link : topology.links) {
    neighbours[link.from].push_back(link.to);
    neighbours[link.to].push_back(link.from);
    if (link.length_m == no_length) wanted[link.from] = wanted[link.to] = true;
  }
  // A parallel link says nothing more of where a node is.
  for (std::vector<NodeId>& list : neighbours) {
    std::sort(list.begin(), list.end());
    list.erase(std::unique(list.begin(), list.end()), list.end());
  }
  Listing placed;
  for (NodeId first = 0; first < static_cast<NodeId>(wanted.size()); ++first) {
    const std::optional<Position>& at = topology.nodes[first].position;
    if (!wanted[first] || (at && at->geographic)) continue;
    const Junctions junctions(topology, neighbours, first);
    for (const NodeId node : junctions.nodes()) {
      wanted[node] = false;
      if (const std::optional<Position> position = junctions.position(node)) {
        topology.nodes[node].position = position;
        placed.add(topology.nodes[node].name);
      }
    }
  }
  placed.note(notes, "Placed", "node",
              "with no coordinates among the neighbours, so lengths estimated there are rough");
}

}  // namespace eonlab
