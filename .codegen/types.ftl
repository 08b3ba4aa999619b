<#--
  The types that the primitive variants are generated for, and the names that fastutil gives them.
  docs/development.md explains the templates.
-->
<#assign primitives = [
  primitive("int", "Integer", true),
  primitive("long", "Long", true),
  primitive("double", "Double", false)
]>

<#assign primitiveKeys = primitives?filter(type -> type.key)>
<#assign keys = primitiveKeys + [object("K")]>
<#assign values = primitives + [object("V")]>

<#--
  A primitive type; `key` says whether it is a key type as well as a value type.
    type     as declared                          int        K
    erased   as an array element                  int        Object
    query    as the argument of a lookup          int        @Nullable Object
    boxed    as a type argument                   Integer    K
    name     in class names                       Int        Object
    suffix   in accessors: nextInt(), getIntKey() Int        (empty)
    args     after Iterator, Set, Collection      (empty)    <K>
    pkg      fastutil's package
-->
<#function primitive type boxed key>
  <#return {"primitive": true, "key": key, "type": type, "erased": type, "query": type,
      "boxed": boxed, "name": type?cap_first, "suffix": type?cap_first, "args": "",
      "pkg": "it.unimi.dsi.fastutil." + type + "s"}>
</#function>

<#function object variable>
  <#return {"primitive": false, "type": variable, "erased": "Object", "query": "@Nullable Object",
      "boxed": variable, "name": "Object", "suffix": "", "args": "<" + variable + ">",
      "pkg": "it.unimi.dsi.fastutil.objects"}>
</#function>

<#--
  Every pair of key and value type but object to object, which is written by hand. Beside the types
  K and V, a pair has its `name` (Int2Object) and its type arguments `args` (<V>).
-->
<#assign maps = []>
<#list keys as K>
  <#list values?filter(V -> K.primitive || V.primitive) as V>
    <#assign maps += [{"K": K, "V": V, "name": K.name + "2" + V.name, "args": K.args + V.args}]>
  </#list>
</#list>

<#-- Writes its body to the source file of the named class, beside the template's own path. -->
<#macro class name>
  <@pp.changeOutputFile name=name + ".java"/>
// Generated from ${pp.sourceFileName}; edit the template, not this file.
<#nested>
</#macro>

<#-- An expression that compares two values as their boxes' equals does. -->
<#function equal T a b>
  <#if !T.primitive><#return "Objects.equals(${a}, ${b})"></#if>
  <#if T.type == "double" || T.type == "float"><#return "${T.boxed}.compare(${a}, ${b}) == 0"></#if>
  <#return "${a} == ${b}">
</#function>

<#-- An expression for the hash code of a value's box. -->
<#function hashCode T a>
  <#return T.primitive?then(T.boxed, "Objects") + ".hashCode(${a})">
</#function>
