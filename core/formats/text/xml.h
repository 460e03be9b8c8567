#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace rapidxml {
template <class Ch>
class xml_node;
}

namespace eonlab {

/// Elements and attributes together.
inline constexpr std::size_t max_xml_items = 1'000'000;

/// Replaces numeric character references, XML's five entities, and HTML's for accented letters
/// (GML uses those). Anything else stays as it is written.
[[nodiscard]] std::string decode_entities(std::string_view text);

struct XmlTree;

/// A view of one element, valid while its document lives. Names are without namespace prefixes.
/// A missing element is false, and has no text, attributes or children.
class XmlElement {
 public:
  XmlElement(XmlTree* tree, const rapidxml::xml_node<char>* node) : tree_(tree), node_(node) {}

  explicit operator bool() const { return node_ != nullptr; }
  [[nodiscard]] std::string_view name() const;
  /// Quick when elements are asked in the order of the file.
  [[nodiscard]] int line() const;
  /// Trimmed, and empty where absent.
  [[nodiscard]] std::string attribute(std::string_view name) const;
  [[nodiscard]] std::string text() const;
  [[nodiscard]] std::string untrimmed_text() const;
  /// Names and values, in the order of the file.
  [[nodiscard]] std::vector<std::pair<std::string_view, std::string>> attributes() const;

  /// An empty `name` matches every element.
  [[nodiscard]] XmlElement child(std::string_view name) const;
  [[nodiscard]] std::vector<XmlElement> children(std::string_view name) const;
  /// Every element inside, at any depth, in the order of the file.
  [[nodiscard]] std::vector<XmlElement> descendants() const;

 private:
  XmlTree* tree_;
  const rapidxml::xml_node<char>* node_;
};

class XmlDocument {
 public:
  /// Parses text from `decode_text`. Refuses, naming the line: bad syntax, entity declarations,
  /// nesting past `max_nesting`, and more than `max_xml_items` items. Nothing is ever fetched.
  explicit XmlDocument(std::string_view text);
  ~XmlDocument();

  [[nodiscard]] XmlElement root() const;

 private:
  std::unique_ptr<XmlTree> tree_;
};

}  // namespace eonlab
