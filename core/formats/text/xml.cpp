#include "formats/text/xml.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <optional>
#include <utility>

// The default pool is 64 KB inside the document object.
#define RAPIDXML_STATIC_POOL_SIZE 1024
#include <rapidxml/rapidxml.hpp>

#include "base/strings.h"
#include "formats/text/decode.h"

namespace eonlab {

struct XmlTree {
  std::string text;
  rapidxml::xml_document<char> document;
  std::size_t last_offset = 0;
  int last_line = 1;
};

namespace {

using XmlNode = rapidxml::xml_node<char>;

/// The names of U+00C0 to U+00FF, in order.
constexpr std::string_view latin_entities =
    " Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute"
    " Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml"
    " Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc"
    " euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash"
    " ugrave uacute ucirc uuml yacute thorn yuml ";

std::optional<char32_t> entity_code(std::string_view name) {
  constexpr std::array<std::pair<std::string_view, char32_t>, 5> predefined = {
      {{"amp", '&'}, {"lt", '<'}, {"gt", '>'}, {"quot", '"'}, {"apos", '\''}}};
  for (const auto& [known, code] : predefined) {
    if (name == known) return code;
  }
  if (name.starts_with('#')) {
    const bool hex = name.starts_with("#x");
    const char* end = name.data() + name.size();
    std::uint32_t code = 0;
    const auto result = std::from_chars(name.data() + (hex ? 2 : 1), end, code, hex ? 16 : 10);
    if (result.ec != std::errc() || result.ptr != end || code == 0) return std::nullopt;
    return code;
  }
  const std::size_t at = latin_entities.find(" " + std::string(name) + " ");
  if (at == std::string_view::npos) return std::nullopt;
  const std::string_view before = latin_entities.substr(0, at);
  return static_cast<char32_t>(0xC0 + std::count(before.begin(), before.end(), ' '));
}

/// RapidXML recurses and allocates without bounds, so this pass checks the limits first. It is
/// stricter about tags than RapidXML, so that the two cannot disagree on where one ends.
class XmlLimitCheck {
 public:
  explicit XmlLimitCheck(std::string_view text) : text_(text) {}

  void run() {
    while ((at_ = text_.find('<', at_)) != std::string_view::npos) {
      if (skip("<!--", "-->") || skip("<![CDATA[", "]]>") || skip("<?", "?>")) continue;
      const std::string_view rest = text_.substr(at_);
      if (rest.starts_with("<!") &&
          rest.substr(0, rest.find('>')).find('[') != std::string_view::npos) {
        refuse(
            "the file declares XML entities of its own, which are not read. Remove its DOCTYPE.");
      }
      if (skip("<!", ">")) continue;
      if (skip("</", ">")) {
        if (--depth_ < 0) refuse("this is not valid XML: a tag is closed that was never opened.");
      } else {
        take_opening_tag();
      }
    }
  }

 private:
  [[noreturn]] void refuse(const std::string& message) const {
    throw line_error(line_at(text_, at_), message);
  }

  bool skip(std::string_view open, std::string_view close) {
    if (text_.substr(at_, open.size()) != open) return false;
    at_ = std::min(text_.find(close, at_ + open.size()), text_.size());
    return true;
  }

  void count_item() {
    if (++items_ > max_xml_items) {
      refuse("the file holds more than the limit of " + counted(max_xml_items, "XML element") +
             " and attributes.");
    }
  }

  /// Moves to the next of the marks that give a tag its shape, and returns it.
  char next_mark() {
    constexpr std::string_view marks = "<>=\"'";
    while (++at_ < text_.size()) {
      if (marks.find(text_[at_]) != std::string_view::npos) return text_[at_];
    }
    refuse("this is not valid XML: the file ends inside a tag.");
  }

  void take_opening_tag() {
    count_item();
    const std::size_t name_end = text_.find_first_of(" \t\n>", at_);
    for (char mark = next_mark(); mark != '>'; mark = next_mark()) {
      const char quote_mark = mark == '=' && at_ > name_end ? next_mark() : '\0';
      if (quote_mark != '"' && quote_mark != '\'') {
        refuse("this is not valid XML: look for a missing quote or \">\".");
      }
      at_ = std::min(text_.find(quote_mark, at_ + 1), text_.size());
      count_item();
    }
    if (text_[at_ - 1] != '/' && ++depth_ > max_nesting) {
      refuse("elements are nested deeper than the limit of " + counted(max_nesting, "level") + ".");
    }
  }

  std::string_view text_;
  std::size_t at_ = 0;
  std::size_t items_ = 0;
  int depth_ = 0;
};

std::string_view local_name(const rapidxml::xml_base<char>& item) {
  const std::string_view name(item.name(), item.name_size());
  return name.substr(name.find(':') + 1);
}

std::string attribute_value(const rapidxml::xml_base<char>& item) {
  return std::string(trim(decode_entities({item.value(), item.value_size()})));
}

const XmlNode* first_element_from(const XmlNode* node, std::string_view name) {
  for (; node != nullptr; node = node->next_sibling()) {
    if (node->type() == rapidxml::node_element && (name.empty() || local_name(*node) == name))
      break;
  }
  return node;
}

}  // namespace

std::string decode_entities(std::string_view text) {
  constexpr std::size_t longest_entity = 12;
  std::string out;
  for (std::size_t at = text.find('&'); at != std::string_view::npos; at = text.find('&')) {
    out += text.substr(0, at);
    text.remove_prefix(at + 1);
    const std::size_t end = text.substr(0, longest_entity).find(';');
    const auto code =
        end == std::string_view::npos ? std::nullopt : entity_code(text.substr(0, end));
    append_utf8(out, code.value_or('&'));
    if (code) text.remove_prefix(end + 1);
  }
  return out.append(text);
}

std::string_view XmlElement::name() const {
  return node_ != nullptr ? local_name(*node_) : std::string_view();
}

int XmlElement::line() const {
  if (node_ == nullptr) return 0;
  const auto offset = static_cast<std::size_t>(node_->name() - tree_->text.data());
  const std::size_t from = std::min(offset, tree_->last_offset);
  const std::size_t to = std::max(offset, tree_->last_offset);
  const int between = line_at(std::string_view(tree_->text).substr(from), to - from) - 1;
  tree_->last_line += offset == to ? between : -between;
  tree_->last_offset = offset;
  return tree_->last_line;
}

std::string XmlElement::attribute(std::string_view name) const {
  if (node_ == nullptr) return {};
  for (const auto* item = node_->first_attribute(); item; item = item->next_attribute()) {
    if (local_name(*item) == name) return attribute_value(*item);
  }
  return {};
}

std::vector<std::pair<std::string_view, std::string>> XmlElement::attributes() const {
  std::vector<std::pair<std::string_view, std::string>> found;
  if (node_ == nullptr) return found;
  for (const auto* item = node_->first_attribute(); item; item = item->next_attribute()) {
    found.emplace_back(local_name(*item), attribute_value(*item));
  }
  return found;
}

std::string XmlElement::text() const {
  return std::string(trim(untrimmed_text()));
}

std::string XmlElement::untrimmed_text() const {
  if (node_ == nullptr) return {};
  std::string text;
  for (const XmlNode* part = node_->first_node(); part; part = part->next_sibling()) {
    const std::string_view value(part->value(), part->value_size());
    if (part->type() == rapidxml::node_data) text += decode_entities(value);
    if (part->type() == rapidxml::node_cdata) text += value;
  }
  return text;
}

XmlElement XmlElement::child(std::string_view name) const {
  return {tree_, node_ != nullptr ? first_element_from(node_->first_node(), name) : nullptr};
}

std::vector<XmlElement> XmlElement::children(std::string_view name) const {
  std::vector<XmlElement> found;
  for (const XmlNode* node = child(name).node_; node != nullptr;
       node = first_element_from(node->next_sibling(), name)) {
    found.emplace_back(tree_, node);
  }
  return found;
}

std::vector<XmlElement> XmlElement::descendants() const {
  std::vector<XmlElement> found;
  for (const XmlElement& element : children("")) {
    const std::vector<XmlElement> inner = element.descendants();
    found.push_back(element);
    found.insert(found.end(), inner.begin(), inner.end());
  }
  return found;
}

XmlDocument::XmlDocument(std::string_view text) : tree_(std::make_unique<XmlTree>()) {
  XmlLimitCheck(text).run();
  tree_->text = text;
  try {
    tree_->document.parse<rapidxml::parse_non_destructive | rapidxml::parse_validate_closing_tags>(
        tree_->text.data());
  } catch (const rapidxml::parse_error& error) {
    const auto offset = static_cast<std::size_t>(error.where<char>() - tree_->text.data());
    throw line_error(line_at(text, offset),
                     std::string("this is not valid XML: ") + error.what() + ".");
  }
}

XmlDocument::~XmlDocument() = default;

XmlElement XmlDocument::root() const {
  return XmlElement(tree_.get(), &tree_->document).child("");
}

}  // namespace eonlab
