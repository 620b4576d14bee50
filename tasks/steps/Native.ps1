Build-Native
