<#macro grammar definitions>
<dl class="grammar">
<#list definitions as definition>
<dt><@math definition.nonterminal/></dt>
<dd>
<#list definition.alternatives as each>
<span class="alternative<#if each.ranges?has_content> family</#if>"><span class="bar">${each?is_first?then("::=", "|")}</span> <span><@math each.body/><#if each.ranges?has_content> <span class="ranges">${each.ranges}</span></#if></span></span>
</#list>
</dd>
</#list>
</dl>
</#macro>
<#assign declared = page.declaredGrammar()>
<section id="grammar">
<h2>Normal forms</h2>
<#if declared?has_content>
<p class="about">As the spec declares them. A sort starts at its first nonterminal.</p>
<@grammar declared/>
</#if>
<#if !declared?has_content || verdicts?filter(each -> each.claim.name == "normal-forms" && status(each) != "proved")?has_content>
<#assign found = page.foundGrammar()!"">
<#if !found?is_sequence>
<p class="about">The grammar of the irreducible closed terms is too large to work out.</p>
<#elseif !found?has_content>
<p class="about">No closed term is irreducible.</p>
<#else>
<p class="about">The irreducible closed terms, as worked out from the rules.
<#if !page.foundIsExact()>Rules with a condition, a computation or a repeated variable are left out, so it may have other terms too.</#if><#if page.hasSearches()> It takes no account of laws or of segments in lists, so some of its terms may be reducible, or not in canonical form.</#if></p>
<@grammar found/>
</#if>
</#if>
</section>
