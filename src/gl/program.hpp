#pragma once

#include "base/math.hpp"
#include "gl/objects.hpp"
#include "gl/shader_source.hpp"

namespace shadelab::gl {

class Program {
public:
    /// Throws an Error with the driver's message, by each piece's own line numbers.
    Program(const ShaderSource& vertex, const ShaderSource& fragment);

    void use() const { glUseProgram(handle_.id()); }

    bool has(const char* uniform) const { return glGetUniformLocation(handle_.id(), uniform) >= 0; }

    /// These need the program in use, and throw std::logic_error for a uniform that it lacks.
    void set(const char* name, float value) const;
    void set(const char* name, const vec2& value) const;
    void set(const char* name, const vec4& value) const;
    void set(const char* name, const glm::ivec3& value) const;
    void set(const char* name, const glm::mat4& value) const;

    /// A variant may have no use for a block or a sampler, so these pass over one that is missing. A block whose size
    /// is not `bytes` throws std::logic_error.
    void connectBlock(const char* name, GLuint binding, std::size_t bytes) const;
    void connectSampler(const char* name, int unit) const;

private:
    GLint location(const char* name) const;

    ProgramHandle handle_;
};

}  // namespace shadelab::gl
