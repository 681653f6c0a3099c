#version 330 core

in vec3 vertexPosition;
in vec2 offset;
in vec4 colour;
in vec2 texel;
in vec3 edge;

out vec4 tint;
out vec2 atlasPlace;
out vec3 fromMiddle;

uniform mat4 modelViewProjection;
uniform vec2 pixelSize;

void main()
{
    tint = colour;
    atlasPlace = texel;
    fromMiddle = edge;
    // The projection is parallel, so w is 1 and an offset in pixels can simply be added.
    gl_Position = modelViewProjection * vec4(vertexPosition, 1.0) + vec4(offset * pixelSize, 0.0, 0.0);
}
