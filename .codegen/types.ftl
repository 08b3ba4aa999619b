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
    wide     the name under which java.util.function serves it: Int for short, Double for float
    lambdas  the package of its Consumer and Predicate
-->
<#function primitive type boxed key>
  <#local wide = {"long": "Long", "float": "Double", "double": "Double"}[type]!"Int">
  <#local pkg = "it.unimi.dsi.fastutil." + type + "s">
  <#return {"primitive": true, "key": key, "type": type, "erased": type, "query": type,
      "boxed": boxed, "name": type?cap_first, "suffix": type?cap_first, "args": "",
      "pkg": pkg, "wide": wide, "lambdas": (wide == type?cap_first)?then("java.util.function", pkg)}>
</#function>

<#function object variable>
  <#return {"primitive": false, "type": variable, "erased": "Object", "query": "@Nullable Object",
      "boxed": variable, "name": "Object", "suffix": "", "args": "<" + variable + ">",
      "pkg": "it.unimi.dsi.fastutil.objects", "lambdas": "java.util.function"}>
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

<#-- The interface in java.util.function that takes a key of type K to a value of type V. -->
<#function jdkFunction K V>
  <#if !K.primitive><#return "To${V.wide}Function<? super K>"></#if>
  <#if !V.primitive><#return "${K.wide}Function<? extends V>"></#if>
  <#return (K.wide == V.wide)?then("${K.wide}UnaryOperator", "${K.wide}To${V.wide}Function")>
</#function>

<#-- An expression that takes what such a function returns to the type T, or throws if it cannot. -->
<#function narrow T result>
  <#if T.wide == T.name><#return result></#if>
  <#return "it.unimi.dsi.fastutil.SafeMath.safe${T.wide}To${T.name}(${result})">
</#function>

<#-- The literal 0, as an argument of type T. -->
<#function zero T>
  <#return (T.wide == "Int" && T.name != "Int")?then("(${T.type}) 0", "0")>
</#function>
