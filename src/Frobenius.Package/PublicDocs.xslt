<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <!-- Keeps the doc comments of the public types. Those are the ones in the namespace Frobenius itself. -->
  <xsl:output method="xml" indent="yes" />
  <xsl:strip-space elements="members" />
  <xsl:template match="@* | node()">
    <xsl:copy>
      <xsl:apply-templates select="@* | node()" />
    </xsl:copy>
  </xsl:template>
  <xsl:template match="member[not(contains(@name, ':Frobenius.'))]" />
  <xsl:template match="member[contains(@name, 'Frobenius.Core.') or contains(@name, 'Frobenius.Evaluation.') or contains(@name, 'Frobenius.Functions.') or contains(@name, 'Frobenius.Runtime.')]" />
</xsl:stylesheet>
