#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <limits>

#include "routing/builtin.h"
#include "routing/fit.h"
#include "routing/options.h"
#include "routing/priced/route_book.h"
#include "routing/priced/tariff.h"
#include "routing/search/widths.h"

namespace eonlab {
namespace {

constexpr double priceless = std::numeric_limits<double>::infinity();

Emphasis emphasis_of(const Options& options) {
  return {number_of(options, "crowding"), number_of(options, "height"), number_of(options, "gaps"),
          number_of(options, "alignment")};
}

/// A cheap disjoint pair by the `Tariff`, from a `RouteBook`; or where none of those fits, the
/// paths of `bb-cost`.
///
/// Routes are quoted in the order of what they would usually cost, and only while that could
/// still make a cheaper pair.
class Priced final : public Algorithm {
 public:
  Priced(const Network& network, const Options& options)
      : network_(network),
        book_(network),
        tariff_(network, emphasis_of(options)),
        widths_(network.bands().size()),
        exact_(make_algorithm({bb_cost_info().id, {{"budget", options.at("budget")}}}, network)) {}

 private:
  struct Offer {
    double usual_cost;
    Tariff::Needs needs;
    Quote quote;
  };

  bool route(const NetworkState& state, const Request& request, Decision& decision) override {
    backwards_ = request.target < request.source;
    routes_ = &book_.between(std::min(request.source, request.target),
                             std::max(request.source, request.target));
    tariff_.read(state.spectra());
    for (int band = 0; band < std::ssize(widths_); ++band)
      widths_[band].set(network_, request.gbps, band);
    const auto [first, second] = cheapest_pair(list_offers());
    Connection& connection = decision.connection;
    if (first < 0) {
      exact_->decide(state, request, decision);
      if (!decision.accepted) return false;
      for (Lightpath* path : {&connection.working, &connection.backup}) {
        Tariff::Needs needs = {};
        find_needs(path->length_m, needs);
        light(tariff_.cheapest(path->fibres, needs, priceless), request.gbps, *path);
      }
      return true;
    }
    copy_route(first, connection.working.fibres);
    light(offers_[first].quote, request.gbps, connection.working);
    copy_route(second, connection.backup.fibres);
    light(offers_[second].quote, request.gbps, connection.backup);
    work_on_shorter(connection);
    return true;
  }

  /// \return The least of them.
  int find_needs(Metres length_m, Tariff::Needs& needs) const {
    int least = Tariff::too_wide;
    int* need = needs.data();
    for (const Widths& widths : widths_) {
      const int rank = widths.covering(length_m);
      *need = rank < widths.size() ? widths.width(rank) : Tariff::too_wide;
      least = std::min(least, *need++);
    }
    return least;
  }

  /// \return A bit for each route whose window would fit on a fibre.
  std::uint64_t list_offers() {
    const std::span<const double> prices = tariff_.prices();
    const int flip = backwards_ ? 1 : 0;
    std::uint64_t listed = 0;
    for (std::size_t i = 0; i < routes_->routes.size(); ++i) {
      const Routes::Route& route = routes_->routes[i];
      const int width = find_needs(route.length_m, offers_[i].needs);
      if (width == Tariff::too_wide) continue;
      double price = 0;
      for (const FibreId fibre : routes_->fibres_of(route)) price += prices[fibre ^ flip];
      offers_[i].usual_cost = price * tariff_.usual_cost(width);
      listed |= std::uint64_t{1} << i;
    }
    return listed;
  }

  /// \return Two routes, or -1 twice.
  std::pair<int, int> cheapest_pair(std::uint64_t waiting) {
    std::pair best = {-1, -1};
    double best_cost = priceless;
    double least_quote = priceless;
    std::uint64_t quoted = 0;
    while (waiting != 0) {
      const int route = least_of(waiting, [&](int i) { return offers_[i].usual_cost; });
      waiting &= ~(std::uint64_t{1} << route);
      Offer& offer = offers_[route];
      if (offer.usual_cost + std::min(offer.usual_cost, least_quote) >= best_cost) break;

      const std::uint64_t partners = routes_->routes[route].partners;
      const int partner = least_of(quoted & partners, [&](int i) { return offers_[i].quote.cost; });
      const double partner_cost = partner < 0 ? priceless : offers_[partner].quote.cost;
      // A partner that is still waiting would usually cost at least as much as this route.
      const double least_partner =
          (waiting & partners) == 0 ? partner_cost : std::min(partner_cost, offer.usual_cost);
      if (offer.usual_cost + least_partner >= best_cost) continue;

      copy_route(route, path_);
      offer.quote = tariff_.cheapest(path_, offer.needs, best_cost - least_partner);
      if (offer.quote.first_slot < 0) continue;
      quoted |= std::uint64_t{1} << route;
      least_quote = std::min(least_quote, offer.quote.cost);
      if (offer.quote.cost + partner_cost < best_cost) {
        best_cost = offer.quote.cost + partner_cost;
        best = {partner, route};
      }
    }
    return best;
  }

  /// The first of `routes` with the least cost, or -1 where there are none.
  template <class Cost>
  static int least_of(std::uint64_t routes, const Cost& cost) {
    // Positive doubles are in the order of their bits, whose lowest make way for the route.
    constexpr std::uint64_t route_bits = Routes::most - 1;
    if (routes == 0) return -1;
    std::uint64_t least = ~std::uint64_t{0};
    for (; routes != 0; routes &= routes - 1) {
      const int route = std::countr_zero(routes);
      const double value = cost(route);
      std::uint64_t bits = 0;
      std::memcpy(&bits, &value, sizeof bits);
      least = std::min(least, (bits & ~route_bits) | route);
    }
    return static_cast<int>(least & route_bits);
  }

  void copy_route(int route, std::vector<FibreId>& path) const {
    const auto fibres = routes_->fibres_of(routes_->routes[route]);
    path.resize(fibres.size());
    for (std::size_t hop = 0; hop < fibres.size(); ++hop) {
      path[hop] = backwards_ ? opposite(fibres[fibres.size() - 1 - hop]) : fibres[hop];
    }
  }

  /// Gives a path that has its fibres the window quoted.
  void light(const Quote& quote, double gbps, Lightpath& path) const {
    path.layer = quote.layer;
    path.first_slot = quote.first_slot;
    size_path(network_, gbps, path);
  }

  const Network& network_;
  RouteBook book_;
  Tariff tariff_;
  std::vector<Widths> widths_;  ///< Of the request, by band.
  std::unique_ptr<Algorithm> exact_;
  const Routes* routes_ = nullptr;
  bool backwards_ = false;  ///< Whether the request runs against `routes_`.
  std::array<Offer, Routes::most> offers_ = {};
  std::vector<FibreId> path_;
};

OptionInfo term_option(const char* key, const std::string& what) {
  return {key, "How much dearer " + what + ". 0 leaves this term out.", 1.0, {}, 0, 4, false};
}

}  // namespace

AlgorithmInfo priced_info() {
  AlgorithmInfo info = {
      .id = "priced",
      .label = "Priced",
      .summary =
          "The dedicated pair that leaves much room for later requests, so it blocks far less.",
      .make = [](const Network& network,
                 const Options& options) { return std::make_unique<Priced>(network, options); },
      .options = {term_option("crowding", "a full fibre is"),
                  term_option("height", "a high window is"),
                  term_option("gaps", "a window is that leaves free slots beside it"),
                  term_option("alignment", "slots are that adjoining fibres have free"),
                  budget_option()},
      .microseconds = [](const Options&) { return 5.0; }};
  info.honours_risks = true;
  info.honours_layers = true;
  info.prices = [](const Network& network, const Options& options, Spectra spectra) {
    Tariff tariff(network, emphasis_of(options));
    tariff.read(spectra);
    return std::vector(tariff.prices().begin(), tariff.prices().end());
  };
  return info;
}

}  // namespace eonlab
