<#list page.tests()>
<section id="tests">
<h2>Tests</h2>
<p class="about">Terms, and the normal forms that the spec expects. This page has not run them: <code>ddrs test</code> does.</p>
<ul class="reduction">
<#items as test>
<li><@math test.left/> <span class="arrow">⇒</span> <@math test.right/></li>
</#items>
</ul>
</section>
</#list>
