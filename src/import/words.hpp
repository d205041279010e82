#pragma once

#include "base/error.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace shadelab {

/// Text from a file, fit for a message: short, valid UTF-8 and free of control characters.
std::string printable(std::string_view text);
std::string quote(std::string_view text);

/// `keyword` is in lower case; `word` may be in any.
bool isKeyword(std::string_view word, std::string_view keyword);

/// Takes "12.0" and "+12" too.
std::optional<std::int64_t> parseInteger(std::string_view word);

/// Walks through normalized text, line by line and word by word.
class Words {
public:
    explicit Words(std::string_view text) : text_(text) {}

    /// Moves to the next line that has a word. False at the end of the text.
    bool nextLine();
    /// Empty at the end of the line, or at a word that starts a comment with '#'.
    std::string_view next();
    std::string_view peek() const { return Words(*this).next(); }
    /// What is left of the line, for names that may hold spaces or '#'.
    std::string_view rest();

    /// Throws an Error unless the next word is a finite number.
    double number();
    /// For values that a model can do without: "nan", "inf" and their kin give NaN. Other words throw an Error.
    double numberOrNan();

    std::size_t lineNumber() const { return lineNumber_; }
    std::size_t bytesLeft() const { return text_.size() - position_; }
    double fractionRead() const { return static_cast<double>(lineEnd_) / static_cast<double>(text_.size() + 1); }

    /// Runs `work`, and puts the line that it had reached before the message of any Error that it throws.
    template <typename Work>
    void namingLine(Work&& work) const {
        try {
            work();
        } catch (const Error& error) {
            fail("line {}: {}", lineNumber_, error.what());
        }
    }

private:
    void skipBlanks();

    std::string_view text_;
    std::size_t position_ = 0;
    std::size_t lineEnd_ = 0;
    std::size_t lineNumber_ = 0;
};

}  // namespace shadelab
